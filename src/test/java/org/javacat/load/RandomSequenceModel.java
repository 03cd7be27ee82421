package org.javacat.load;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.javacat.catalog.Comparison;
import org.javacat.flatzinc.Solve;

/**
 * A random model of one or two short sequences: its FlatZinc, and apart from that its meaning as functions of the items.
 * Most parts are drawn to suit one hidden assignment, as parts drawn blindly would hardly ever agree.
 */
public final class RandomSequenceModel {
    private static final Pattern DEFINITION = Pattern.compile("defines_var\\((\\w+)\\)");
    private static final long BILLION = 1_000_000_000;

    final Flattener flat = new Flattener();
    public final Solve.Goal goal;
    public final boolean hugePrices;
    /** Whether most of its catalog constraints are of the second volume. */
    final boolean hasTimeSeries;

    /** Cost variables that the items determine. */
    final List<Quantity> determined = new ArrayList<>();

    /** Cost variables that are free to rise, but mean their least value. Only a cap on them keeps that meaning. */
    final List<Quantity> leastPossible = new ArrayList<>();

    private final SplittableRandom random;
    private final List<Quantity> variables = new ArrayList<>();
    private final List<long[]> domains = new ArrayList<>();
    private final long[] witness = new long[8];
    private final String text;
    private WeightedSum objective = WeightedSum.ZERO;

    RandomSequenceModel(long seed) {
        this(seed, false);
    }

    public RandomSequenceModel(long seed, boolean hasTimeSeries) {
        this.hasTimeSeries = hasTimeSeries;
        random = new SplittableRandom(seed);
        goal = oneIn(7) ? Solve.Goal.SATISFY : oneIn(2) ? Solve.Goal.MINIMIZE : Solve.Goal.MAXIMIZE;
        boolean offset = oneIn(8);
        hugePrices = oneIn(offset ? 2 : 14);
        List<List<Quantity>> sequences = sequences(offset ? pick(BILLION, BILLION, -BILLION, 2 * BILLION) : 0);
        RandomSequenceRules rules = new RandomSequenceRules(this);
        for (List<Quantity> x : sequences) {
            repeat(pick(1, 1, 1, 2, 2, 3), () -> new RandomSequenceShapes(this).post(x));
            repeat(pick(0, 0, 1), () -> rules.onNeighbours(x));
            repeat(pick(0, 0, 0, 1), () -> rules.onItems(x));
            repeat(
                    goal == Solve.Goal.SATISFY ? pick(0, 1) : pick(1, 1, 2, 2, 3),
                    () -> new RandomSequenceCosts(this).post(x));
        }
        if (offset && hugePrices) {
            attempt(() -> chargeNearOverflow(sequences.get(0)));
        }
        if (sequences.size() == 2 && !oneIn(3)) {
            rules.between(sequences.get(0), sequences.get(1));
        }
        repeat(pick(0, 0, 0, 0, 1, 1, 2), () -> attempt(() -> rules.onTheSide(pick(sequences))));
        text = write();
    }

    public String text() {
        return text;
    }

    /** The values are those of the output variables, in their order. */
    public boolean accepts(long[] items) {
        for (Predicate<long[]> rule : flat.rules) {
            if (!rule.test(items)) {
                return false;
            }
        }
        return true;
    }

    /** The best that the other variables can make of these items. */
    public long objective(long[] items) {
        return objective.at(items);
    }

    /** By brute force. The action must not keep the array. */
    public void forEachSolution(Consumer<long[]> action) {
        extend(new long[domains.size()], 0, action);
    }

    private void extend(long[] items, int next, Consumer<long[]> action) {
        if (next < items.length) {
            for (long value : domains.get(next)) {
                items[next] = value;
                extend(items, next + 1, action);
            }
        } else if (accepts(items)) {
            action.accept(items);
        }
    }

    private List<List<Quantity>> sequences(long offset) {
        long low = offset + pick(0, 0, 0, 1, -1, -2, -7);
        if (oneIn(6)) {
            int length = (int) between(3, 4);
            // Four items have as many assignments as three, unless one of them is tied down.
            boolean tied = length == 4 && !oneIn(3);
            long count = between(15, length == 3 || tied ? pick(20, 30, 40) : 16);
            return List.of(sequence(length, values(low, count), tied));
        }
        if (oneIn(7)) {
            return List.of(
                    sequence((int) between(3, 4), values(low, 3), oneIn(4)),
                    sequence((int) between(3, 4), values(low, 3), oneIn(4)));
        }
        int length = (int) between(3, 7);
        long most = List.of(10, 8, 6, 5, 4).get(length - 3);
        return List.of(sequence(length, values(low, between(most - 2, most)), oneIn(3)));
    }

    private long[] values(long low, long count) {
        long gap = pick(1, 1, 1, 1, 1, 1, 3, 3, 40, 5_000, 1_000_000);
        boolean even = oneIn(3);
        long[] values = new long[(int) count];
        values[0] = low;
        for (int i = 1; i < count; i++) {
            values[i] = values[i - 1] + (even ? gap : oneIn(count > 10 ? 8 : 2) ? between(1, gap) : 1);
        }
        return values;
    }

    /** A tied sequence ends on its first variable, or starts with a constant. */
    private List<Quantity> sequence(int length, long[] values, boolean tied) {
        boolean cyclic = tied && oneIn(2);
        boolean ragged = oneIn(3);
        List<Quantity> items = new ArrayList<>();
        long previous = pick(values);
        for (int i = 0; i < length; i++) {
            long hidden = oneIn(5) ? previous : oneIn(6) ? values[0] : pick(values);
            previous = hidden;
            if (i > 0 && ((cyclic && i == length - 1) || oneIn(50))) {
                items.add(cyclic ? items.get(0) : pick(items));
            } else if ((tied && !cyclic && i == 0) || (i > 1 && oneIn(25))) {
                items.add(oneIn(3) ? item(new long[] {hidden}, hidden) : Quantity.constant(hidden));
            } else {
                long[] domain = LongStream.of(values)
                        .filter(value -> value == hidden || !ragged || !oneIn(5))
                        .toArray();
                items.add(item(domain, hidden));
            }
        }
        return items;
    }

    private Quantity item(long[] domain, long hidden) {
        int index = variables.size();
        witness[index] = hidden;
        domains.add(domain);
        variables.add(flat.declare(Flattener.set(domain), "", domain[0], domain[domain.length - 1], at -> at[index]));
        return variables.get(index);
    }

    /** Takes a part back if its numbers do not fit, and nearly always if the hidden assignment breaks it. */
    void attempt(Runnable part) {
        Runnable undo = flat.mark();
        WeightedSum before = objective;
        int rules = flat.rules.size();
        int exact = determined.size();
        int least = leastPossible.size();
        boolean kept;
        try {
            part.run();
            Quantity.requireSupported(objective.at(witness));
            kept = flat.rules.stream().skip(rules).allMatch(rule -> rule.test(witness)) || oneIn(8);
        } catch (ArithmeticException unfit) {
            kept = false;
        }
        if (!kept) {
            undo.run();
            objective = before;
            determined.subList(exact, determined.size()).clear();
            leastPossible.subList(least, leastPossible.size()).clear();
        }
    }

    /** Charges a price for each unit: the solver is to avoid a positive one, whichever way the objective points. */
    void charge(long price, Quantity quantity) {
        objective = objective.plus(goal == Solve.Goal.MAXIMIZE ? -price : price, quantity);
    }

    /** Each product nearly fills the supported range. The early ones add up past 64 bits, and the late ones undo it. */
    private void chargeNearOverflow(List<Quantity> x) {
        for (int t = 0; t < x.size(); t++) {
            Quantity item = x.get(t);
            long most = Quantity.LIMIT / Math.max(-item.min(), item.max());
            if (!item.isConstant()) {
                charge((2 * t < x.size() ? 1 : -1) * between(most * 3 / 4, most), item);
            }
        }
    }

    /** Positive, or of either sign. */
    long price(boolean signed) {
        long size = hugePrices && !oneIn(4) ? BILLION * between(1, 4) + between(-3, 3) : between(1, 9);
        return signed && oneIn(2) ? -size : size;
    }

    long hidden(Quantity quantity) {
        return quantity.at(witness);
    }

    long hidden(WeightedSum sum) {
        return Quantity.requireSupported(sum.at(witness));
    }

    /** A value that the expression takes, or one beside it, since faults gather at the edges of pieces. */
    long near(WeightedSum sum) {
        long[] items = domains.stream().mapToLong(this::pick).toArray();
        return Quantity.requireSupported(sum.at(items)) + pick(0, 0, 0, -1, 1);
    }

    /** Whether the link between two items may be said to define the second, without a cycle of definitions. */
    boolean mayDefine(Quantity from, Quantity item) {
        return variables.indexOf(item) > variables.indexOf(from)
                && flat.constraints.stream().noneMatch(call -> call.contains("defines_var(" + item + ")"));
    }

    private String write() {
        String solve = "satisfy";
        if (goal != Solve.Goal.SATISFY) {
            long min = Math.max(objective.min(), -Quantity.LIMIT);
            long max = Math.min(objective.max(), Quantity.LIMIT);
            boolean open = Math.max(-min, max) < 1000 * BILLION && oneIn(3);
            Quantity total = flat.declare(open ? "int" : min + ".." + max, "", min, max, objective::at);
            flat.state(objective.plus(-1, total), Comparison.EQUAL, " :: defines_var(" + total + ")");
            if (min > objective.min() || max < objective.max()) {
                flat.rules.add(items -> Math.abs(objective.at(items)) <= Quantity.LIMIT);
            }
            solve = (goal == Solve.Goal.MINIMIZE ? "minimize " : "maximize ") + total;
        }
        String search = oneIn(2)
                ? ""
                : ":: int_search(%s, %s, %s, complete) "
                        .formatted(
                                variables,
                                pick(List.of("input_order", "first_fail", "smallest")),
                                pick(List.of("indomain_min", "indomain_max", "indomain_split")));
        List<String> calls = new ArrayList<>(flat.constraints);
        for (int i = oneIn(2) ? calls.size() - 1 : 0; i > 0; i--) {
            Collections.swap(calls, i, random.nextInt(i + 1));
        }
        String body = calls.stream().map(call -> "constraint " + call + ";\n").collect(joining());
        Set<String> defined =
                DEFINITION.matcher(body).results().map(found -> found.group(1)).collect(toSet());
        StringBuilder model = new StringBuilder();
        for (int i = 0; i < flat.declarations.size(); i++) {
            model.append(flat.declarations.get(i)).append(defined.contains("v" + i) ? " :: is_defined_var;\n" : ";\n");
        }
        model.append("array [1..%1$d] of var int: x :: output_array([1..%1$d]) = %2$s;\n"
                .formatted(variables.size(), variables));
        String annotated = model + body + "solve " + search + solve + ";\n";
        // The hints are optional, so nothing may rest on them.
        return oneIn(12) ? annotated.replaceAll(" :: (defines_var\\(\\w+\\)|is_defined_var)", "") : annotated;
    }

    private static void repeat(long times, Runnable action) {
        for (long i = 0; i < times; i++) {
            action.run();
        }
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    long between(long min, long max) {
        return random.nextLong(min, max + 1);
    }

    long pick(long... values) {
        return values[random.nextInt(values.length)];
    }

    <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    long[] numbers(long count, long min, long max) {
        return LongStream.range(0, count).map(i -> between(min, max)).toArray();
    }
}
