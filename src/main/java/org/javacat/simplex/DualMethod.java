package org.javacat.simplex;

import org.javacat.simplex.DualSimplex.Status;

/** Dual simplex iterations, with steepest-edge pricing. They end at a feasible point, for costs that may be shifted. */
final class DualMethod {
    private static final double LEAST_PIVOT = 1e-9;
    /** Tried before a row that no proof confirms is given up. */
    private static final double DESPERATE_PIVOT = 1e-13;

    private static final double LEAST_WEIGHT = 1e-4;
    /** A reduced cost of the wrong sign that is this small is not worth a shift. */
    private static final double NOISE = 1e-12;

    private static final double PERTURBATION = 1e-6;
    private static final int STALLS_BEFORE_PERTURBING = 20;
    private static final int ROWS_COMPARED = 200;

    private final Vertex vertex;
    private final ScaledProgramme programme;
    private final Basis basis;
    private final Point point;
    private final Prices prices;
    private final Effort effort;
    private final RatioTest ratioTest;
    private final Farkas farkas;
    private final SparseVector projections = new SparseVector();
    private int stalls;
    private int cursor;

    DualMethod(Vertex vertex, Farkas farkas) {
        this.vertex = vertex;
        this.farkas = farkas;
        programme = vertex.programme;
        basis = vertex.basis;
        point = vertex.point;
        prices = vertex.prices;
        effort = vertex.effort;
        ratioTest = new RatioTest(vertex);
    }

    void reserveRows(int capacity) {
        projections.reserve(capacity);
    }

    Status run(double cutoff) {
        long nextCutoffTest = 0;
        long patience = 1;
        while (true) {
            if (prices.objective > cutoff && effort.pivots >= nextCutoffTest) {
                if (exceeds(cutoff)) {
                    return Status.CUTOFF;
                }
                nextCutoffTest = effort.pivots + patience;
                patience *= 2;
            }
            if (prices.suspects.size > 0) {
                makeDualFeasible(true);
                continue;
            }
            int position = chooseRow();
            if (position < 0) {
                stalls = 0;
                return Status.OPTIMAL;
            }
            if (!effort.takeStep()) {
                return Status.UNFINISHED;
            }
            if (!iterate(position)) {
                stalls = 0;
                return Status.INFEASIBLE;
            }
        }
    }

    /** Only the true costs count. Testing them undoes the shifts, so after a failure the next test waits ever longer. */
    private boolean exceeds(double cutoff) {
        if (vertex.hasDrifted()) {
            vertex.recompute();
        }
        prices.removeShifts();
        makeDualFeasible(false);
        return prices.suspects.size == 0 && prices.objective > cutoff;
    }

    /** Flips the variables that rest at the wrong bound. If the other one is far, only a shift of the cost helps. */
    private void makeDualFeasible(boolean mayShift) {
        IndexSet suspects = prices.suspects;
        effort.work += 2L * suspects.size;
        for (int k = suspects.size - 1; k >= 0; k--) {
            int variable = suspects.items[k];
            if (prices.gain(variable) > 0) {
                if (programme.upper[variable] - programme.lower[variable] < Point.FAR) {
                    vertex.flip(variable, prices.reduced[variable] < 0);
                } else if (mayShift) {
                    prices.shift(variable, point.side[variable] * perturbation(variable) - prices.reduced[variable]);
                } else {
                    continue;
                }
            }
            suspects.removeAt(k);
        }
        point.followMoves();
    }

    private double perturbation(int variable) {
        return PERTURBATION * (1 + Math.abs(programme.cost[variable])) * vertex.jitter();
    }

    private void perturb() {
        for (int variable = 0; variable < vertex.matrix.variableCount; variable++) {
            if (vertex.matrix.priced[variable]) {
                prices.shift(variable, point.side[variable] * perturbation(variable));
                effort.work += 4;
            }
        }
        effort.work += vertex.matrix.variableCount / 2;
    }

    /** Among many rows with cheap pivots it looks only at some, in turn, or the choice would cost more than the pivot. */
    private int chooseRow() {
        IndexSet suspects = point.suspects;
        double[] weights = basis.weights;
        int best = -1;
        double bestMerit = 0;
        int wanted = ROWS_COMPARED + 2 * (basis.pivotColumn.size + basis.pivotRow.size);
        effort.work += 2L * Math.min(wanted, suspects.size);
        for (int left = suspects.size; left > 0 && wanted > 0; left--) {
            cursor = (cursor > 0 && cursor <= suspects.size ? cursor : suspects.size) - 1;
            int position = suspects.items[cursor];
            double violation = point.violation(position);
            if (violation == 0) {
                suspects.removeAt(cursor);
                continue;
            }
            wanted--;
            if (violation * violation > bestMerit * weights[position] || best < 0) {
                best = position;
                bestMerit = violation * violation / weights[position];
            }
        }
        return best < 0 && suspects.size > 0 ? chooseRow() : best;
    }

    /** Returns false if the row proves that there is no feasible point. */
    private boolean iterate(int position) {
        basis.computeInverseRow(position);
        double estimate = basis.weights[position];
        basis.weights[position] = basis.inverseRow.squaredNorm();
        if (estimate < basis.weights[position] / 4 && chooseRow() != position) {
            return true;
        }
        double excess = point.excess(position);
        basis.combineRows(basis.inverseRow, false);
        int entering = ratioTest.choose(excess, LEAST_PIVOT);
        if (entering == RatioTest.NONE) {
            if (farkas.proves(excess > 0)) {
                return false;
            }
            basis.combineRows(basis.inverseRow, false);
            entering = vertex.isFresh() ? ratioTest.choose(excess, DESPERATE_PIVOT) : RatioTest.NONE;
        }
        if (entering != RatioTest.NONE) {
            basis.computePivotColumn(entering);
            if (basis.isAccurate(position, entering)) {
                pivot(position, entering, excess > 0);
                return true;
            }
        }
        if (vertex.isFresh()) {
            vertex.excuse(position);
        } else {
            vertex.renew();
        }
        return true;
    }

    private void pivot(int position, int entering, boolean toUpper) {
        ratioTest.flipPassed();
        point.followMoves();
        updateWeights(position);
        double reduced = prices.reduced[entering];
        boolean backwards = (reduced * basis.pivotRow.values[entering] > 0) != toUpper;
        if (backwards && Math.abs(reduced) > NOISE) {
            prices.shift(entering, -reduced);
        }
        vertex.pivot(position, entering, toUpper);
        if (Math.abs(reduced) < Prices.TOLERANCE && ++stalls > STALLS_BEFORE_PERTURBING) {
            perturb();
            stalls = 0;
        }
    }

    private void updateWeights(int leaving) {
        SparseVector column = basis.pivotColumn;
        projections.copy(basis.inverseRow);
        basis.factors.solve(projections, false);
        double[] weights = basis.weights;
        double weight = weights[leaving];
        double inversePivot = 1 / column.values[leaving];
        for (int k = 0; k < column.size; k++) {
            int position = column.places[k];
            double ratio = column.values[position] * inversePivot;
            double updated = weights[position] + ratio * (ratio * weight - 2 * projections.values[position]);
            weights[position] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
        }
        weights[leaving] = weight;
        effort.work += column.size + basis.inverseRow.size + projections.size / 2;
    }
}
