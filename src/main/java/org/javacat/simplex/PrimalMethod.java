package org.javacat.simplex;

import java.util.Arrays;
import org.javacat.simplex.DualSimplex.Status;

/** Primal simplex iterations from a feasible point, with Devex pricing. The bounds may be left widened. */
final class PrimalMethod {
    private static final double LEAST_PIVOT = 1e-9;
    private static final double TOLERANCE = Point.TOLERANCE / 2;
    private static final double PERTURBATION = 1e-6;
    private static final int STALLS_BEFORE_PERTURBING = 20;
    private static final double GREATEST_WEIGHT = 1e6;

    private final Vertex vertex;
    private final Basis basis;
    private final Point point;
    private final Prices prices;
    private final Effort effort;
    /** By variable: an estimate of the squared length of its edge. */
    private double[] weights = new double[0];

    private int stalls;

    PrimalMethod(Vertex vertex) {
        this.vertex = vertex;
        basis = vertex.basis;
        point = vertex.point;
        prices = vertex.prices;
        effort = vertex.effort;
    }

    void reserveVariables(int capacity) {
        weights = new double[capacity];
    }

    Status run() {
        resetWeights();
        while (true) {
            while (!point.isFeasible()) {
                int position = point.suspects.pop();
                vertex.widen(position, point.excess(position) > 0, PERTURBATION * vertex.jitter());
            }
            int entering = chooseColumn();
            if (entering < 0) {
                stalls = 0;
                return Status.OPTIMAL;
            }
            if (!effort.takeStep()) {
                return Status.UNFINISHED;
            }
            if (!iterate(entering)) {
                return Status.UNBOUNDED;
            }
        }
    }

    private void resetWeights() {
        Arrays.fill(weights, 0, vertex.matrix.variableCount, 1);
        effort.work += vertex.matrix.variableCount / 8;
    }

    private int chooseColumn() {
        IndexSet suspects = prices.suspects;
        effort.work += 2L * suspects.size;
        int best = -1;
        double bestMerit = 0;
        for (int k = suspects.size - 1; k >= 0; k--) {
            int variable = suspects.items[k];
            double gain = prices.gain(variable);
            if (gain == 0) {
                suspects.removeAt(k);
            } else if (gain * gain > bestMerit * weights[variable] || best < 0) {
                best = variable;
                bestMerit = gain * gain / weights[variable];
            }
        }
        return best;
    }

    /** Returns false if the variable can move for ever. */
    private boolean iterate(int entering) {
        boolean up = prices.reduced[entering] < 0;
        double direction = up ? 1 : -1;
        double bound = up ? vertex.programme.upper[entering] : vertex.programme.lower[entering];
        double range = Math.abs(bound - point.resting[entering]);
        basis.computePivotColumn(entering);
        double step = longestStep(direction);
        if (range <= step) {
            if (range < Double.POSITIVE_INFINITY) {
                vertex.flip(entering, up);
                point.followMoves();
            } else if (vertex.isFresh()) {
                return false;
            } else {
                vertex.renew();
            }
            return true;
        }
        int position = greatestPivotWithin(step, direction);
        if (position >= 0) {
            basis.computeInverseRow(position);
            basis.combineRows(basis.inverseRow, false);
        }
        if (position >= 0 && basis.isAccurate(position, entering)) {
            pivot(position, entering, direction * basis.pivotColumn.values[position] < 0);
        } else if (vertex.isFresh()) {
            prices.shift(entering, -prices.reduced[entering]);
        } else {
            vertex.renew();
        }
        return true;
    }

    private double room(int position, boolean up) {
        return up ? point.upper[position] - point.values[position] : point.values[position] - point.lower[position];
    }

    /** The longest step that leaves the basic values within the tolerance of their bounds (Harris). */
    private double longestStep(double direction) {
        SparseVector column = basis.pivotColumn;
        double step = Double.POSITIVE_INFINITY;
        for (int k = 0; k < column.size; k++) {
            int position = column.places[k];
            double fall = direction * column.values[position];
            double room = room(position, fall < 0) + TOLERANCE;
            if (Math.abs(fall) > LEAST_PIVOT && room < step * Math.abs(fall)) {
                step = room / Math.abs(fall);
            }
        }
        effort.work += 4L * column.size;
        return Math.max(step + 1e-14 * step, 0);
    }

    private int greatestPivotWithin(double step, double direction) {
        SparseVector column = basis.pivotColumn;
        int best = -1;
        double greatest = LEAST_PIVOT;
        for (int k = 0; k < column.size; k++) {
            int position = column.places[k];
            double fall = direction * column.values[position];
            if (Math.abs(fall) > greatest && room(position, fall < 0) <= step * Math.abs(fall)) {
                best = position;
                greatest = Math.abs(fall);
            }
        }
        return best;
    }

    private void pivot(int position, int entering, boolean toUpper) {
        double room = room(position, toUpper);
        if (room < 0) {
            vertex.widen(position, toUpper, 0);
        }
        updateWeights(entering, basis.basic[position]);
        basis.weights[position] = basis.inverseRow.squaredNorm();
        vertex.pivot(position, entering, toUpper);
        if (room < Point.TOLERANCE && ++stalls > STALLS_BEFORE_PERTURBING) {
            perturb();
            stalls = 0;
        }
    }

    private void perturb() {
        for (int position = 0; position < vertex.matrix.rowCount; position++) {
            if (room(position, true) < PERTURBATION) {
                vertex.widen(position, true, PERTURBATION * vertex.jitter());
            }
            if (room(position, false) < PERTURBATION) {
                vertex.widen(position, false, PERTURBATION * vertex.jitter());
            }
        }
        effort.work += 3L * vertex.matrix.rowCount;
    }

    private void updateWeights(int entering, int leaving) {
        if (weights[entering] > GREATEST_WEIGHT) {
            resetWeights();
        }
        SparseVector row = basis.pivotRow;
        double weight = weights[entering] / (row.values[entering] * row.values[entering]);
        for (int k = 0; k < row.size; k++) {
            int variable = row.places[k];
            weights[variable] = Math.max(weights[variable], weight * row.values[variable] * row.values[variable]);
        }
        weights[leaving] = Math.max(1, weight);
        effort.work += row.size;
    }
}
