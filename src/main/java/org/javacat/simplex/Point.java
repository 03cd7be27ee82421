package org.javacat.simplex;

import java.util.Arrays;
import org.javacat.simplex.Matrix.Line;

/** The values of the variables. The bounds of basic ones may be widened for a while, to get past degeneracy. */
final class Point {
    static final double TOLERANCE = 1e-7;
    /** A variable rests at a bound as far out as this only if it must, since the others would lose their precision. */
    static final double FAR = 1e9;

    static final byte AT_LOWER = 1;
    static final byte AT_UPPER = -1;
    static final byte BETWEEN = 0;

    private static final double RELATIVE_TOLERANCE = 1e-14;

    /** By nonbasic variable. The side is also the direction in which it can move. */
    double[] resting = new double[0];

    byte[] side = new byte[0];
    /** By position. */
    double[] values = new double[0];

    double[] lower = new double[0];
    double[] upper = new double[0];
    /** Holds every position whose value is out of bounds. */
    final IndexSet suspects = new IndexSet();
    /** The sum of the changes since the values were computed, which bounds their rounding errors. */
    double travelled;

    private final ScaledProgramme programme;
    private final Matrix matrix;
    private final Basis basis;
    private final Effort effort;
    /** By row: the moves of nonbasic variables that the basic ones have yet to follow. */
    private final SparseVector moves = new SparseVector();

    Point(ScaledProgramme programme, Basis basis, Effort effort) {
        this.programme = programme;
        this.basis = basis;
        this.effort = effort;
        matrix = programme.matrix;
    }

    void reserveRows(int capacity) {
        values = Arrays.copyOf(values, capacity);
        lower = Arrays.copyOf(lower, capacity);
        upper = Arrays.copyOf(upper, capacity);
        suspects.reserve(capacity);
        moves.reserve(capacity);
    }

    void reserveVariables(int capacity) {
        resting = Arrays.copyOf(resting, capacity);
        side = Arrays.copyOf(side, capacity);
    }

    double valueOf(int variable) {
        return basis.isBasic(variable) ? values[basis.positionOf[variable]] : resting[variable];
    }

    /** How far a basic value is above its upper bound, or minus how far below its lower; zero within the tolerance. */
    double excess(int position) {
        double value = values[position];
        return violation(position) == 0 ? 0 : value - (value < lower[position] ? lower[position] : upper[position]);
    }

    /** The size of the excess. */
    double violation(int position) {
        double value = values[position];
        double violation = Math.max(lower[position] - value, value - upper[position]);
        return violation > TOLERANCE + RELATIVE_TOLERANCE * Math.abs(value) ? violation : 0;
    }

    boolean isFeasible() {
        while (suspects.size > 0 && violation(suspects.items[suspects.size - 1]) == 0) {
            suspects.pop();
        }
        return suspects.size == 0;
    }

    /** Gives a basic variable the bounds that the programme has for it. */
    void takeBounds(int position) {
        lower[position] = programme.lower[basis.basic[position]];
        upper[position] = programme.upper[basis.basic[position]];
        if (violation(position) > 0) {
            suspects.add(position);
        }
    }

    /** Chooses the side of a nonbasic variable whose bounds may have changed, and returns its value there. */
    double chooseSide(int variable) {
        double least = programme.lower[variable];
        double most = programme.upper[variable];
        double value = resting[variable];
        if (value > least && value < most) {
            boolean lowerIsNear = Math.abs(least) < FAR;
            if (Math.abs(most) < FAR && (side[variable] == AT_UPPER || !lowerIsNear)) {
                value = most;
            } else if (lowerIsNear) {
                value = least;
            }
        }
        side[variable] = value <= least ? AT_LOWER : value >= most ? AT_UPPER : BETWEEN;
        return Math.max(least, Math.min(most, value));
    }

    /** Moves a nonbasic variable. The basic ones wait for {@link #followMoves}. */
    void move(int variable, double value) {
        Line column = matrix.columns[variable];
        moves.add(column, column.size, value - resting[variable]);
        travelled += Math.abs(value - resting[variable]);
        resting[variable] = value;
        effort.work += column.size + 4;
    }

    void followMoves() {
        if (moves.size > 0) {
            basis.factors.solve(moves, false);
            subtract(moves, 1);
            moves.clear();
        }
    }

    /** Takes a multiple of a vector from the basic values. */
    void subtract(SparseVector vector, double factor) {
        double distance = 0;
        for (int k = 0; k < vector.size; k++) {
            int position = vector.places[k];
            double change = factor * vector.values[position];
            double value = values[position] - change;
            values[position] = value;
            distance += Math.abs(change);
            if (value < lower[position] - TOLERANCE || value > upper[position] + TOLERANCE) {
                suspects.add(position);
            }
        }
        travelled += distance;
        effort.work += 2L * vector.size;
    }

    /** Computes the basic values from the others. */
    void recompute() {
        moves.clear();
        suspects.clear();
        for (int variable = 0; variable < matrix.variableCount; variable++) {
            if (!basis.isBasic(variable) && resting[variable] != 0) {
                moves.add(matrix.columns[variable], matrix.columns[variable].size, resting[variable]);
                effort.work += matrix.columns[variable].size + 3;
            }
        }
        Arrays.fill(values, 0, matrix.rowCount, 0);
        followMoves();
        for (int position = 0; position < matrix.rowCount; position++) {
            if (violation(position) > 0) {
                suspects.add(position);
            }
        }
        travelled = 0;
        effort.work += matrix.variableCount + matrix.rowCount;
    }

    void renumber(int[] newPosition, int[] newVariable) {
        ScaledProgramme.compact(values, newPosition);
        ScaledProgramme.compact(resting, newVariable);
        for (int variable = 0; variable < newVariable.length; variable++) {
            if (newVariable[variable] >= 0) {
                side[newVariable[variable]] = side[variable];
            }
        }
    }
}
