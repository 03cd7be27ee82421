package org.javacat.relax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.jspecify.annotations.Nullable;

/**
 * Linear rows that an engine's constraints imply, collected at the root. Any may be left out, so a caller that meets an
 * {@link ArithmeticException} just goes on.
 */
public final class Programme {
    private static final long MAX_ENTRIES = 1_500_000;
    /** A literal that switches off more than this is lost in the rounding of the other terms. */
    private static final long MAX_SWITCHED = 1L << 36;

    final Columns columns;
    final List<RelaxedRow> rows = new ArrayList<>();
    final List<Separator> separators = new ArrayList<>();
    private final Map<RelaxedRow, RelaxedRow> known = new HashMap<>();

    @Nullable
    IntVar objective;

    Expression cost;
    long entries;

    public Programme(Engine engine) {
        columns = new Columns(engine);
        cost = sum();
    }

    public Engine engine() {
        return columns.engine;
    }

    public Expression sum() {
        return new Expression(columns);
    }

    /** Whether to stop collecting. After an interrupt, the root may not even be at its fixed point. */
    public boolean isFull() {
        return entries > MAX_ENTRIES || engine().isInterrupted();
    }

    /** The variable equals the sum. */
    public void minimise(IntVar variable, Expression sum) {
        boolean fits = (double) Math.max(-sum.min(), sum.max()) < RelaxedRow.MAX_MAGNITUDE
                && (double) Math.max(-variable.min(), variable.max()) < RelaxedRow.MAX_MAGNITUDE;
        if (fits) {
            objective = variable;
            cost = sum;
        }
    }

    public void atMost(Expression sum, long limit) {
        atMost(sum, limit, Lit.TRUE);
    }

    public void atLeast(Expression sum, long limit) {
        atLeast(sum, limit, Lit.TRUE);
    }

    public void equal(Expression sum, long value) {
        equal(sum, value, Lit.TRUE);
    }

    public void equal(Expression sum, long value, int condition) {
        atMost(sum, value, condition);
        atLeast(sum, value, condition);
    }

    public void atLeast(Expression sum, long limit, int condition) {
        atMost(sum().add(-1, sum), Math.negateExact(limit), condition);
    }

    public void atMost(Expression sum, long limit, int condition) {
        if (engine().isFalse(condition)) {
            return;
        }
        Expression excess = sum().add(1, sum).add(Math.negateExact(limit));
        long most = excess.max();
        if (most > 0 && (engine().isTrue(condition) || most <= MAX_SWITCHED)) {
            add(tightened(excess.addLiteral(-most, Lit.not(condition))));
        }
    }

    /** One of the literals is true. */
    public void clause(int... literals) {
        Expression count = sum();
        for (int literal : literals) {
            count.addLiteral(1, literal);
        }
        atLeast(count, 1);
    }

    /** The nodes, which count from 0, form one cycle. The successors must already have a literal for each value. */
    public void circuit(IntVar[] successors) {
        separators.add(new SubtourCuts(this, successors));
    }

    /** A column of two values need not weigh more than what the row can be exceeded by. */
    private Expression tightened(Expression excess) {
        long most = excess.max();
        for (int i = 0; most > 0 && i < excess.size; i++) {
            int column = excess.columns[i];
            long coefficient = excess.coefficients[i];
            if (columns.isBinary(column) && Math.abs(coefficient) > most) {
                long dearEnd = (coefficient > 0 ? columns.rootMax : columns.rootMin)[column];
                excess.coefficients[i] = Long.signum(coefficient) * most;
                excess.add(Math.multiplyExact(coefficient - excess.coefficients[i], dearEnd));
            }
        }
        return excess;
    }

    private void add(Expression notPositive) {
        RelaxedRow row = RelaxedRow.notPositive(notPositive, columns);
        if (row == null) {
            return;
        }
        RelaxedRow same = known.putIfAbsent(row, row);
        if (same == null) {
            rows.add(row);
            entries += row.columns.length;
        } else {
            same.narrowTo(row);
        }
    }

    /** Ends the collecting: ties literals to the variables that they speak of. */
    void close() {
        Encodings.link(this);
        known.clear();
    }
}
