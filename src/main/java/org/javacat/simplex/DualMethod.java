package org.javacat.simplex;

import org.javacat.simplex.DualSimplex.Status;

/** Dual simplex iterations, with steepest-edge pricing. They end at a feasible point, for costs that may be shifted. */
final class DualMethod {
    private static final double LEAST_PIVOT = 1e-7;
    /** Tried before a row that no proof confirms is given up. */
    private static final double DESPERATE_PIVOT = 1e-11;

    private static final double LEAST_WEIGHT = 1e-4;
    private static final double PERTURBATION = 1e-6;
    private static final int STALLS_BEFORE_PERTURBING = 20;

    private final Vertex vertex;
    private final Programme programme;
    private final Basis basis;
    private final Point point;
    private final Prices prices;
    private final Effort effort;
    private final RatioTest ratioTest;
    private final Farkas farkas;
    private final SparseVector projections = new SparseVector();
    private int stalls;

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

    private int chooseRow() {
        IndexSet suspects = point.suspects;
        double[] weights = basis.weights;
        effort.work += 2L * suspects.size;
        int best = -1;
        double bestMerit = 0;
        for (int k = suspects.size - 1; k >= 0; k--) {
            int position = suspects.items[k];
            double excess = point.excess(position);
            if (excess == 0) {
                suspects.removeAt(k);
            } else if (excess * excess > bestMerit * weights[position] || best < 0) {
                best = position;
                bestMerit = excess * excess / weights[position];
            }
        }
        return best;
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
        if (backwards && Math.abs(reduced) > 1e-12) {
            prices.shift(entering, -reduced);
        }
        vertex.pivot(position, entering, toUpper);
        if (Math.abs(reduced) < Prices.TOLERANCE && ++stalls > STALLS_BEFORE_PERTURBING) {
            perturb();
            stalls = -vertex.matrix.rowCount;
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
