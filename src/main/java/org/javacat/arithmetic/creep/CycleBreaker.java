package org.javacat.arithmetic.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.arithmetic.EnforcedRows;
import org.javacat.arithmetic.Linear;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.arithmetic.creep.TrialPropagation.Move;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.audit.DerivedRow;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * Ends the creeping of bounds round a cycle of inequalities on wide domains, as in {@code x < y, y < x}. When a bound
 * has moved suspiciously often, it finds the cycle that is pushing it and propagates the sum of those inequalities.
 * Other propagators enforce the inequalities themselves.
 */
public final class CycleBreaker extends Propagator implements Linear, Checkable {
    /** Beyond this, it pays to give a maximum literals that say which item reaches it. */
    private static final long HUGE = 1 << 24;

    private static final int MOVES_PER_LOOK = 100;

    /** Looking is slow, so each term that a look visits must be paid for by this many moves before the next. */
    private static final int MOVES_PER_TERM = 20;

    /** Where in a cycle the sum starts decides what rounding can do, so a few places are tried. */
    private static final int STARTS = 4;

    /** A condition implies that the terms add up to at most a limit. */
    public static final class Row {
        public final Term[] terms;
        final BigInteger limit;
        final int condition;

        public Row(Term[] terms, BigInteger limit, int condition) {
            this.terms = terms;
            this.limit = limit;
            this.condition = condition;
        }
    }

    /** By key: the rows that have it as a wide term. */
    private final Map<Integer, List<Row>> readers = new HashMap<>();

    /** The rows that have no readers yet. */
    private final List<Row> noted = new ArrayList<>();

    /** For the audit: the sums that the last run propagated. */
    private final List<DerivedRow> derived = new ArrayList<>();

    private boolean posted;

    /** The first of the counts, by key, of moves on the current branch. */
    private int movesCell;

    private long debt;
    private int suspect;

    public CycleBreaker(Engine engine) {
        super(engine, Cost.CONSTANT);
    }

    public static boolean isWide(IntVar x) {
        return x.max() - x.min() > IntVar.WIDE;
    }

    /** Takes note that a condition implies {@code sign * sum <= sign * limit}. The sign is 1 or -1. */
    public void note(LinearSum sum, int sign, long limit, int condition) {
        Term[] terms = sum.terms();
        int wide = 0;
        for (int i = 0; i < terms.length; i++) {
            wide += isWide(terms[i].variable()) ? 1 : 0;
            terms[i] = sign > 0
                    ? terms[i]
                    : new Term(terms[i].coefficient(), terms[i].variable().negate());
        }
        if (wide < 2 || engine.isFalse(condition)) {
            return;
        }
        BigInteger room = BigInteger.valueOf(limit).subtract(BigInteger.valueOf(sum.constant()));
        noted.add(new Row(terms, sign > 0 ? room : room.negate(), condition));
    }

    /** Takes note that a condition implies {@code x <= y}. */
    public void noteAtMost(IntVar x, IntVar y, int condition) {
        if (isWide(x) && isWide(y)) {
            note(new LinearSum(engine).add(x).add(-1, y), 1, 0, condition);
        }
    }

    /** Takes note that a result is the greatest of some items. */
    public void noteMaximum(IntVar result, IntVar... items) {
        int[] reaches = new int[items.length];
        boolean huge = false;
        for (IntVar item : items) {
            noteAtMost(item, result, Lit.TRUE);
            huge |= Math.min(item.max(), result.max()) - result.min() > HUGE;
        }
        for (int i = 0; huge && i < items.length; i++) {
            reaches[i] = new LinearSum(engine).add(result).add(-1, items[i]).atMost(0);
            noteAtMost(result, items[i], reaches[i]);
        }
        if (huge) {
            engine.addClause(reaches);
        }
    }

    /** Starts to watch what has been noted since the last call. */
    public void postIfNeeded() {
        if (noted.isEmpty()) {
            return;
        }
        movesCell = engine.cells().allocate(2 * engine.intVarCount(), 0);
        if (!posted) {
            posted = true;
            engine.post(this);
        }
        for (Row row : noted) {
            for (Term term : row.terms) {
                if (isWide(term.variable())) {
                    readersOf(term.variable().key()).add(row);
                }
            }
        }
        noted.clear();
    }

    private List<Row> readersOf(int key) {
        List<Row> rows = readers.get(key);
        if (rows == null) {
            rows = new ArrayList<>();
            readers.put(key, rows);
            engine.watchKey(key, this, key);
        }
        return rows;
    }

    @Override
    protected void watch() {
        // Keys are watched as their rows arrive.
    }

    @Override
    protected boolean changed(int key, long distance) {
        long moves = engine.cells().get(movesCell + key) + 1;
        engine.cells().set(movesCell + key, moves);
        if (--debt > 0 || moves % MOVES_PER_LOOK != 0) {
            return false;
        }
        suspect = key;
        return true;
    }

    @Override
    protected boolean propagate() {
        debt = 0;
        derived.clear();
        List<Row> restless = new ArrayList<>();
        for (Map.Entry<Integer, List<Row>> rows : readers.entrySet()) {
            debt++;
            if (engine.cells().get(movesCell + rows.getKey()) >= MOVES_PER_LOOK / 2) {
                restless.addAll(rows.getValue());
            }
        }
        if (!breakCycle(restless, Lit.TRUE)) {
            return false;
        }
        // A maximum or an element creeps when each of its cases does, so cases are ruled out one by one.
        for (int key = suspect & ~1; key <= (suspect | 1); key++) {
            for (Row row : readers.getOrDefault(key, List.of())) {
                if (!engine.isAssigned(row.condition) && !breakCycle(List.of(row), row.condition)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns false on a conflict. */
    private boolean breakCycle(List<Row> first, int supposed) {
        TrialPropagation trial = new TrialPropagation(engine, readers, supposed);
        Move start = trial.run(first);
        debt += (long) MOVES_PER_TERM * trial.work();
        return start == null || (propagateSums(start, supposed) && propagateSums(trial.cycleBehind(start), supposed));
    }

    /** Sums the rows along a line of causes, and propagates wherever it comes back to its key. */
    private boolean propagateSums(@Nullable Move last, int supposed) {
        Move start = last;
        for (int tried = 0; start != null && tried < STARTS; tried++, start = start.cause) {
            RowSum sum = new RowSum(engine);
            for (Move move = start; move != null && !engine.isFalse(supposed); move = move.cause) {
                sum.cancel(move.key ^ 1, move.row);
                if (move.cause != null && move.cause.key == start.key) {
                    if (sum.derived != null) {
                        derived.add(sum.derived.copy());
                    }
                    if (!sum.propagate()) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    @Override
    public void describe(EnforcedRows rows) {
        readers.values().stream()
                .flatMap(List::stream)
                .distinct()
                .forEach(row -> rows.atMost(row.terms, row.limit, row.condition));
    }

    @Override
    public boolean rulesOut(Box box) {
        return derived.stream().anyMatch(row -> row.rulesOut(box));
    }
}
