package org.javacat.automaton.level;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.automaton.cost.ItemFunctions;
import org.javacat.automaton.level.RowIndex.Row;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Finds the levels of one sequence. An equation with one unknown makes that a sum over the items, which its bounds then
 * limit; a row without an unknown limits such a sum directly. Sums that are prefixes of one another form a level.
 */
public final class LevelReader {
    /** Past so many amounts, the remaining rows are not read. */
    private static final long MAX_EFFORT = 20_000_000;

    private static final int LEVELS_PER_START = 8;

    private record Value(ItemSum sum, long constant) {}

    private record Step(Row row, @Nullable Term unknown) {}

    /** How many terms of a row are known, and the positions that they bear on. */
    private static final class Reach {
        int terms;
        int first = Integer.MAX_VALUE;
        int last;
    }

    /** A row keeps a sum within limits. If it defines a variable, that term of the row has the coefficient 1. */
    private static final class Limit implements Comparable<Limit> {
        final Row row;
        final ItemSum sum;
        final long min;
        final long max;
        final @Nullable Term defined;
        boolean runs;

        Limit(Row row, ItemSum sum, long min, long max, @Nullable Term defined) {
            this.row = row;
            this.sum = sum;
            this.min = min;
            this.max = max;
            this.defined = defined;
        }

        @Override
        public int compareTo(Limit other) {
            return Integer.compare(other.sum.length, sum.length);
        }
    }

    private final RowIndex index;
    private final ItemFunctions functions;
    /** The identities of the variables that are sums over the items. */
    private final Set<Integer> known = new HashSet<>();
    /** By the number of a row. */
    private final Map<Integer, Reach> reaches = new HashMap<>();
    /** A position and the number of a row. Earlier positions go first, so that a chain is read from its start. */
    private final PriorityQueue<Long> ready = new PriorityQueue<>();
    /** By identity. */
    private final Map<Integer, Value> definitions = new HashMap<>();

    private final List<Limit> limits = new ArrayList<>();
    private long effort;

    public LevelReader(RowIndex index, ItemFunctions functions) {
        this.index = index;
        this.functions = functions;
    }

    /** Sums that could wrap are an {@link ArithmeticException}. */
    public List<Level> read() {
        for (int identity : functions.identities()) {
            know(identity, functions.positionOf(identity), functions.positionOf(identity));
        }
        List<Step> steps = new ArrayList<>();
        int longRows = 0;
        while (!ready.isEmpty()) {
            int number = ready.remove().intValue();
            Step step = new Step(index.row(number), unknownIn(index.row(number)));
            Reach reach = Objects.requireNonNull(reaches.get(number));
            steps.add(step);
            longRows += reach.last - reach.first > 1 ? 1 : 0;
            if (step.unknown != null && step.unknown.coefficient() == 1) {
                know(step.unknown.variable().identity(), reach.first, reach.last);
            }
        }
        // One long row is usually the objective, whose functions are not worth reading.
        for (int i = 0; longRows > 1 && i < steps.size() && effort < MAX_EFFORT; i++) {
            readRow(steps.get(i).row, steps.get(i).unknown);
        }
        return levels();
    }

    private void know(int identity, int first, int last) {
        known.add(identity);
        for (int number : index.rowsWith(identity)) {
            reaches.putIfAbsent(number, new Reach());
            Reach reach = Objects.requireNonNull(reaches.get(number));
            reach.first = Math.min(reach.first, first);
            reach.last = Math.max(reach.last, last);
            Row row = index.row(number);
            if (++reach.terms == row.terms().length - (row.isEquation() ? 1 : 0)) {
                ready.add((long) reach.last << Integer.SIZE | number);
            }
        }
    }

    private @Nullable Term unknownIn(Row row) {
        for (Term term : row.terms()) {
            if (!known.contains(term.variable().identity())) {
                return term;
            }
        }
        return null;
    }

    private void readRow(Row row, @Nullable Term unknown) {
        if (unknown == null) {
            Value value = valueOf(row, null, 1);
            if (value != null) {
                long max = Math.negateExact(value.constant);
                limits.add(new Limit(row, value.sum, row.isEquation() ? max : -Level.UNLIMITED, max, null));
            }
        } else if (unknown.coefficient() == 1) {
            IntVar x = unknown.variable().base();
            Value value = valueOf(row, unknown, unknown.variable().isNegated() ? 1 : -1);
            if (value != null) {
                long min = Math.subtractExact(x.min(), value.constant);
                limits.add(new Limit(row, value.sum, min, Math.subtractExact(x.max(), value.constant), unknown));
                definitions.put(x.identity(), value);
            }
        }
    }

    /** A row without one of its terms, times a sign. Null if a function of an item is not known. */
    private @Nullable Value valueOf(Row row, @Nullable Term without, long sign) {
        long constant = Math.multiplyExact(sign, row.sum().constant());
        TreeMap<Integer, long[]> byPosition = new TreeMap<>();
        ItemSum sum = ItemSum.ZERO;
        for (Term term : row.terms()) {
            int identity = term.variable().identity();
            if (without != null && identity == without.variable().identity()) {
                continue;
            }
            long factor = (term.variable().isNegated() ? -sign : sign) * term.coefficient();
            Value defined = definitions.get(identity);
            long[] table = functions.positionOf(identity) >= 0 ? functions.tableOf(identity) : null;
            if (defined != null) {
                effort += factor == 1 && sum.length == 0 ? 0 : cells(defined.sum) + cells(sum);
                sum = sum.plus(factor, defined.sum);
                constant = Math.addExact(constant, Math.multiplyExact(factor, defined.constant));
            } else if (table != null) {
                byPosition.putIfAbsent(functions.positionOf(identity), new long[table.length]);
                long[] amounts = Objects.requireNonNull(byPosition.get(functions.positionOf(identity)));
                for (int i = 0; i < table.length; i++) {
                    long amount = Math.multiplyExact(factor, Math.subtractExact(table[i], table[0]));
                    amounts[i] = Math.addExact(amounts[i], amount);
                }
                constant = Math.addExact(constant, Math.multiplyExact(factor, table[0]));
                effort += table.length;
            }
            if ((defined == null && table == null) || effort > MAX_EFFORT) {
                return null;
            }
        }
        ItemSum own = ItemSum.ZERO;
        for (Map.Entry<Integer, long[]> entry : byPosition.entrySet()) {
            own = own.then(entry.getKey(), entry.getValue());
        }
        return new Value(sum.plus(1, own), constant);
    }

    private static long cells(ItemSum sum) {
        return (long) sum.length * sum.amounts.length;
    }

    /** The longest sums go first, as only they can found a level. */
    private List<Level> levels() {
        List<Limit> sorted = new ArrayList<>(limits);
        Collections.sort(sorted);
        Map<Integer, List<Level>> byStart = new HashMap<>();
        Map<Level, List<Limit>> members = new LinkedHashMap<>();
        for (Limit limit : sorted) {
            byStart.putIfAbsent(limit.sum.firstPosition, new ArrayList<>());
            Level level = limit.sum.length == 0
                    ? null
                    : place(limit, Objects.requireNonNull(byStart.get(limit.sum.firstPosition)));
            if (level != null) {
                members.putIfAbsent(level, new ArrayList<>());
                Objects.requireNonNull(members.get(level)).add(limit);
            }
        }
        List<Level> levels = new ArrayList<>();
        for (Map.Entry<Level, List<Limit>> entry : members.entrySet()) {
            if (entry.getKey().runs()) {
                levels.add(entry.getKey());
                boolean isTied = isTiedToOtherRows(entry.getValue());
                for (Limit limit : entry.getValue()) {
                    entry.getKey().rows.addAll(isTied && limit.defined != null ? List.of() : limit.row.limits());
                    limit.runs = true;
                }
            }
        }
        return levels;
    }

    /** Then the prices of those rows reach the items only through the level's equations. */
    private boolean isTiedToOtherRows(List<Limit> members) {
        Set<LinearSum> own = new HashSet<>();
        for (Limit limit : members) {
            own.addAll(limit.row.limits());
        }
        for (Limit limit : members) {
            for (int number : index.rowsWith(
                    limit.defined == null ? -1 : limit.defined.variable().identity())) {
                if (!own.containsAll(index.row(number).limits())) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable Level place(Limit limit, List<Level> candidates) {
        for (Level level : candidates) {
            if (level.limit(limit.sum, limit.min, limit.max)) {
                return level;
            }
        }
        if (limit.sum.length <= 2 || candidates.size() == LEVELS_PER_START) {
            return null;
        }
        Level level = new Level(functions.values, limit.sum);
        level.limit(limit.sum, limit.min, limit.max);
        candidates.add(level);
        return level;
    }

    /** Adds multiples of equations to a sum, so that the inflows stand in it for the variables of the levels read. */
    public void substituteIn(LinearSum sum) {
        Map<Integer, Long> factors = new HashMap<>();
        addTo(factors, 1, sum.terms());
        for (int i = limits.size() - 1; i >= 0; i--) {
            Limit limit = limits.get(i);
            IntVar x = limit.runs && limit.defined != null ? limit.defined.variable() : null;
            long factor = x == null ? 0 : factors.getOrDefault(x.identity(), 0L);
            if (x != null && factor != 0) {
                long multiple = x.isNegated() ? factor : Math.negateExact(factor);
                addTo(factors, multiple, limit.row.terms());
                sum.add(multiple, limit.row.sum());
            }
        }
    }

    private static void addTo(Map<Integer, Long> factors, long multiple, Term[] terms) {
        for (Term term : terms) {
            int identity = term.variable().identity();
            long factor = term.variable().isNegated() ? -term.coefficient() : term.coefficient();
            factors.put(
                    identity, Math.addExact(factors.getOrDefault(identity, 0L), Math.multiplyExact(multiple, factor)));
        }
    }
}
