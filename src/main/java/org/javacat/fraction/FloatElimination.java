package org.javacat.fraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatVariable;

/** Gauss-Jordan elimination of the floats that have no grid, within a limit on its work. */
final class FloatElimination {
    private static final long MOST_WORK = 2_000_000;
    private static final int MOST_BITS = 256;

    /** The sum is 0, and no other row has the variable. */
    record Solved(FloatVariable variable, FloatSum sum) {}

    private final FloatLiterals constants;
    private final FloatGrids grids;
    private final List<Solved> rows = new ArrayList<>();
    private long work;

    FloatElimination(FloatLiterals constants, FloatGrids grids) {
        this.constants = constants;
        this.grids = grids;
    }

    /** Whether the equation was taken: it is not if it says nothing new of those floats. */
    boolean add(FloatSum equation) {
        work += rows.size();
        if (work > MOST_WORK) {
            return false;
        }
        FloatSum sum = new FloatSum(constants);
        addTo(sum, Rational.ONE, equation);
        for (Solved row : rows) {
            eliminate(row, sum);
        }
        List<FloatVariable> unknowns = unknownsOf(sum);
        if (unknowns.isEmpty()) {
            return false;
        }
        Solved added = new Solved(unknowns.get(0), sum);
        for (Solved row : rows) {
            eliminate(added, row.sum);
        }
        rows.add(added);
        return true;
    }

    /** The rows that are left with one float without a grid. */
    List<Solved> solved() {
        List<Solved> solved = new ArrayList<>();
        for (Solved row : rows) {
            if (unknownsOf(row.sum).size() == 1) {
                solved.add(row);
            }
        }
        return solved;
    }

    private List<FloatVariable> unknownsOf(FloatSum sum) {
        List<FloatVariable> unknowns = new ArrayList<>();
        for (Expr item : sum.terms.keySet()) {
            if (item instanceof FloatVariable variable && !grids.isKnown(variable)) {
                unknowns.add(variable);
            }
        }
        return unknowns;
    }

    private void eliminate(Solved row, FloatSum from) {
        Rational coefficient = from.coefficient(row.variable);
        if (coefficient.signum() != 0) {
            addTo(from, coefficient.negate().over(row.sum.coefficient(row.variable)), row.sum);
        }
    }

    private void addTo(FloatSum sum, Rational factor, FloatSum other) {
        work += factor.bitLength() > MOST_BITS ? MOST_WORK : other.terms.size();
        sum.plus(factor.times(other.constant)).inexact |= other.inexact;
        for (Map.Entry<Expr, Rational> term : other.terms.entrySet()) {
            sum.plus(factor.times(term.getValue()), term.getKey());
        }
    }
}
