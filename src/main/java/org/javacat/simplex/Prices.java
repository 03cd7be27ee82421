package org.javacat.simplex;

import java.util.Arrays;

/** The duals and reduced costs. Costs may be shifted for a while, to make a basis dual feasible or less degenerate. */
final class Prices {
    static final double TOLERANCE = 1e-7;

    /** By row. */
    double[] duals = new double[0];
    /** Kept only for priced variables. */
    double[] reduced = new double[0];
    /** Holds every priced variable that would lower the cost by moving. */
    final IndexSet suspects = new IndexSet();
    /** Holds every variable whose cost here is not the programme's. */
    final IndexSet shifted = new IndexSet();
    /** The cost of the point, with the shifts. */
    double objective;

    private final ScaledProgramme programme;
    private final Matrix matrix;
    private final Basis basis;
    private final Point point;
    private final Effort effort;
    private final SparseVector changes = new SparseVector();
    private double[] costs = new double[0];

    Prices(ScaledProgramme programme, Basis basis, Point point, Effort effort) {
        this.programme = programme;
        this.basis = basis;
        this.point = point;
        this.effort = effort;
        matrix = programme.matrix;
    }

    void reserveRows(int capacity) {
        duals = Arrays.copyOf(duals, capacity);
        changes.reserve(capacity);
    }

    void reserveVariables(int capacity) {
        reduced = Arrays.copyOf(reduced, capacity);
        costs = Arrays.copyOf(costs, capacity);
        suspects.reserve(capacity);
        shifted.reserve(capacity);
    }

    /** How fast the cost falls if a variable moves as it can; zero within the tolerance. */
    double gain(int variable) {
        int side = point.side[variable];
        double gain = side == Point.BETWEEN ? Math.abs(reduced[variable]) : -side * reduced[variable];
        return gain > TOLERANCE && matrix.priced[variable] ? gain : 0;
    }

    boolean isFeasible() {
        while (suspects.size > 0 && gain(suspects.items[suspects.size - 1]) == 0) {
            suspects.pop();
        }
        return suspects.size == 0;
    }

    void check(int variable) {
        if (gain(variable) > 0) {
            suspects.add(variable);
        }
    }

    /** Brings the reduced cost of a variable that is not priced up to date. */
    void price(int variable) {
        reduced[variable] = costs[variable] - matrix.columns[variable].dot(duals);
        effort.work += matrix.columns[variable].size + 4;
    }

    /** Changes the cost of a nonbasic variable. */
    void shift(int variable, double amount) {
        costs[variable] += amount;
        reduced[variable] += amount;
        objective += amount * point.resting[variable];
        shifted.add(variable);
    }

    /** Gives a variable, at once, the cost that the programme has for it. Nothing else follows. */
    void takeCost(int variable) {
        costs[variable] = programme.cost[variable];
    }

    double unshiftedObjective() {
        double sum = objective;
        for (int k = 0; k < shifted.size; k++) {
            int variable = shifted.items[k];
            sum += (programme.cost[variable] - costs[variable]) * point.valueOf(variable);
        }
        return sum;
    }

    void removeShifts() {
        objective = unshiftedObjective();
        effort.work += 4L * shifted.size;
        while (shifted.size > 0) {
            int variable = shifted.pop();
            double change = programme.cost[variable] - costs[variable];
            takeCost(variable);
            if (!basis.isBasic(variable)) {
                reduced[variable] += change;
                check(variable);
            } else if (change != 0) {
                changes.put(basis.positionOf[variable], change);
            }
        }
        if (changes.size > 0) {
            basis.factors.solveTransposed(changes, false);
            basis.combineRows(changes, false);
            step(changes, 1);
            changes.clear();
        }
    }

    /** Adds a multiple of a vector to the duals. The pivot row must be that combination of the rows. */
    void step(SparseVector direction, double length) {
        for (int k = 0; k < direction.size; k++) {
            int row = direction.places[k];
            duals[row] += length * direction.values[row];
        }
        SparseVector row = basis.pivotRow;
        byte[] sides = point.side;
        for (int k = 0; k < row.size; k++) {
            int variable = row.places[k];
            double value = reduced[variable] - length * row.values[variable];
            reduced[variable] = value;
            if (sides[variable] * value < -TOLERANCE || sides[variable] == Point.BETWEEN) {
                suspects.add(variable);
            }
        }
        effort.work += direction.size + row.size;
    }

    /** Follows the computation of the point. */
    void recompute() {
        suspects.clear();
        for (int position = 0; position < matrix.rowCount; position++) {
            if (costs[basis.basic[position]] != 0) {
                changes.put(position, costs[basis.basic[position]]);
            }
        }
        basis.factors.solveTransposed(changes, false);
        System.arraycopy(changes.values, 0, duals, 0, matrix.rowCount);
        changes.clear();
        objective = 0;
        for (int variable = 0; variable < matrix.variableCount; variable++) {
            if (matrix.priced[variable]) {
                price(variable);
                check(variable);
            }
            objective += costs[variable] * point.valueOf(variable);
        }
        effort.work += 2L * matrix.variableCount + matrix.rowCount;
    }
}
