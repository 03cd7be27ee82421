package org.javacat.simplex;

import java.util.Arrays;
import org.javacat.simplex.Matrix.Line;

/** The variable that is basic in each position, and the rows and columns of the tableau that follow. */
final class Basis {
    static final int NONBASIC = -1;

    final Factors factors;
    /** By row: the last row of B⁻¹ that was asked for. */
    final SparseVector inverseRow = new SparseVector();
    /** By priced variable: the last row of the tableau. */
    final SparseVector pivotRow = new SparseVector();
    /** By position: the last column of the tableau. */
    final SparseVector pivotColumn = new SparseVector();

    int[] basic = new int[0];
    int[] positionOf = new int[0];
    /** By position: an estimate of the squared norm of that row of B⁻¹. */
    double[] weights = new double[0];

    private final ScaledProgramme programme;
    private final Matrix matrix;
    private final Effort effort;
    private final Elimination elimination;

    Basis(ScaledProgramme programme, Effort effort) {
        this.programme = programme;
        this.effort = effort;
        matrix = programme.matrix;
        factors = new Factors(effort);
        elimination = new Elimination(matrix, factors, effort);
    }

    void reserveRows(int capacity) {
        basic = Arrays.copyOf(basic, capacity);
        weights = Arrays.copyOf(weights, capacity);
        inverseRow.reserve(capacity);
        pivotColumn.reserve(capacity);
    }

    void reserveVariables(int capacity) {
        positionOf = Arrays.copyOf(positionOf, capacity);
        pivotRow.reserve(capacity);
    }

    boolean isBasic(int variable) {
        return positionOf[variable] != NONBASIC;
    }

    void seat(int variable, int position, double weight) {
        basic[position] = variable;
        positionOf[variable] = position;
        weights[position] = weight;
    }

    /** Slacks take the place of columns that depend on the others. Returns whether any did. */
    boolean factorise() {
        int attempts = 0;
        while (!elimination.factorise(basic)) {
            boolean hopeless = ++attempts > 3;
            int row = 0;
            for (int position = 0; position < matrix.rowCount; position++) {
                if (hopeless || !factors.hasPosition(position)) {
                    positionOf[basic[position]] = NONBASIC;
                }
            }
            for (int position = 0; position < matrix.rowCount; position++) {
                if (hopeless || !factors.hasPosition(position)) {
                    while (!hopeless && factors.hasRow(row)) {
                        row++;
                    }
                    seat(programme.slackOfRow.get(row++), position, 1);
                }
            }
        }
        return attempts > 0;
    }

    void computeInverseRow(int position) {
        inverseRow.clear();
        inverseRow.put(position, 1);
        factors.solveTransposed(inverseRow, true);
    }

    /** Makes the pivot row this combination of the rows, for the priced variables or for all. */
    void combineRows(SparseVector multipliers, boolean all) {
        effort.work += pivotRow.size / 2 + 4L * multipliers.size;
        pivotRow.clear();
        long entries = 0;
        for (int k = 0; k < multipliers.size; k++) {
            Line row = matrix.rows[multipliers.places[k]];
            entries += all ? row.size : row.priced;
        }
        boolean dense = entries > matrix.variableCount;
        for (int k = 0; k < multipliers.size; k++) {
            Line row = matrix.rows[multipliers.places[k]];
            double multiplier = multipliers.values[multipliers.places[k]];
            if (dense) {
                pivotRow.addUnlisted(row, all ? row.size : row.priced, multiplier);
            } else {
                pivotRow.add(row, all ? row.size : row.priced, multiplier);
            }
        }
        if (dense) {
            pivotRow.list(matrix.variableCount);
        }
        effort.work += dense ? (entries + matrix.variableCount) / 2 : entries;
    }

    void computePivotColumn(int variable) {
        pivotColumn.clear();
        pivotColumn.add(matrix.columns[variable], matrix.columns[variable].size, 1);
        factors.solve(pivotColumn, true);
    }

    /** Whether the pivot row and the pivot column agree on the entry that they share. */
    boolean isAccurate(int position, int entering) {
        double byRow = pivotRow.values[entering];
        double byColumn = pivotColumn.values[position];
        return Math.abs(byRow - byColumn) < (factors.updates() == 0 ? 1e-3 : 1e-7) * Math.abs(byColumn);
    }

    /** Follows the computation of the inverse row and the pivot column. */
    void exchange(int position, int entering) {
        int leaving = basic[position];
        double pivot = pivotColumn.values[position];
        factors.update(position, pivot);
        positionOf[leaving] = NONBASIC;
        seat(entering, position, weights[position] / (pivot * pivot));
        effort.work += matrix.setPriced(entering, false) + matrix.setPriced(leaving, !programme.isFixed(leaving));
        effort.pivots++;
    }

    /** Precedes the renumbering of the programme. Returns the new number of each position. */
    int[] renumber(int[] newVariable) {
        int[] newPosition = new int[matrix.rowCount];
        Arrays.fill(positionOf, NONBASIC);
        int kept = 0;
        for (int position = 0; position < newPosition.length; position++) {
            int variable = newVariable[basic[position]];
            newPosition[position] = variable < 0 ? -1 : kept;
            if (variable >= 0) {
                seat(variable, kept++, weights[position]);
            }
        }
        return newPosition;
    }
}
