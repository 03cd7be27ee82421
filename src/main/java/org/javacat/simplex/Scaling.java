package org.javacat.simplex;

import java.util.Arrays;
import org.javacat.simplex.Matrix.Line;

/** Chooses units that bring the coefficients near 1. They are powers of two, so that scaling rounds nothing. */
final class Scaling {
    private static final int PASSES = 4;
    private static final int MAX_EXPONENT = 200;
    /** Coefficients that are all within this factor of 1 are left as they are. */
    private static final double HARMLESS = 4;
    /** Rounding errors in greater costs would reach the tolerance. */
    private static final double GREATEST_COST = 0x1p22;

    private static final int COST_LEEWAY_BITS = 4;

    private final ScaledProgramme programme;
    private final Matrix matrix;
    private final Effort effort;
    private long entriesScaled;

    Scaling(ScaledProgramme programme, Effort effort) {
        this.programme = programme;
        this.effort = effort;
        matrix = programme.matrix;
    }

    static double powerOfTwoNear(double size) {
        int exponent = size == 0 ? 0 : Math.getExponent(size * Math.sqrt(2));
        return Math.scalb(1.0, Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent)));
    }

    /** A new row or column is scaled to fit the others. Only when there are many is everything scaled anew. */
    boolean isDue(boolean costsEdited) {
        return matrix.entries > 2 * entriesScaled
                || (costsEdited && Math.abs(Math.getExponent(bestCostUnit() / programme.costUnit)) > COST_LEEWAY_BITS);
    }

    /** Returns by how much the unit of each variable has grown. */
    double[] rescale() {
        entriesScaled = matrix.entries;
        double[] rowFactors = new double[matrix.rowCount];
        double[] factors = new double[matrix.variableCount];
        for (int row = 0; row < rowFactors.length; row++) {
            rowFactors[row] = programme.rowUnit(row);
        }
        Arrays.setAll(factors, variable -> 1 / programme.unit[variable]);
        if (!isHarmless(rowFactors, factors)) {
            for (int pass = 0; pass <= PASSES; pass++) {
                balance(rowFactors, factors, pass == PASSES);
            }
        }
        for (int row = 0; row < rowFactors.length; row++) {
            factors[programme.slackOfRow.get(row)] = 1 / rowFactors[row];
        }
        matrix.scale(rowFactors, factors);
        for (int variable = 0; variable < factors.length; variable++) {
            programme.unit[variable] *= factors[variable];
            programme.cost[variable] *= factors[variable];
            programme.lower[variable] /= factors[variable];
            programme.upper[variable] /= factors[variable];
        }
        scaleCosts();
        effort.work += 4 * matrix.entries;
        return factors;
    }

    private boolean isHarmless(double[] rowFactors, double[] factors) {
        for (int row = 0; row < rowFactors.length; row++) {
            Line line = matrix.rows[row];
            for (int k = 0; k < line.size; k++) {
                double size = Math.abs(line.values[k]) * rowFactors[row] * factors[line.indices[k]];
                if (size > HARMLESS || size < 1 / HARMLESS) {
                    return false;
                }
            }
        }
        return true;
    }

    private void balance(double[] rowFactors, double[] factors, boolean last) {
        for (int row = 0; row < rowFactors.length; row++) {
            rowFactors[row] = factor(matrix.rows[row], factors, programme.slackOfRow.get(row), false, rowFactors[row]);
        }
        for (int column = 0; column < programme.variableOfColumn.size(); column++) {
            int variable = programme.variableOfColumn.get(column);
            factors[variable] = factor(matrix.columns[variable], rowFactors, -1, last, factors[variable]);
        }
        effort.work += 3 * matrix.entries;
    }

    /** Brings to 1 the greatest entry of a line, or the geometric mean of that and the least. */
    private static double factor(Line line, double[] crossing, int skipped, boolean byGreatest, double ifEmpty) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int k = 0; k < line.size; k++) {
            if (line.indices[k] != skipped) {
                double size = Math.abs(line.values[k]) * crossing[line.indices[k]];
                least = Math.min(least, size);
                greatest = Math.max(greatest, size);
            }
        }
        return greatest == 0 ? ifEmpty : 1 / powerOfTwoNear(byGreatest ? greatest : Math.sqrt(least * greatest));
    }

    private double bestCostUnit() {
        double greatest = 0;
        for (int variable = 0; variable < matrix.variableCount; variable++) {
            greatest = Math.max(greatest, Math.abs(programme.cost[variable]) * programme.costUnit);
        }
        effort.work += matrix.variableCount / 2;
        return powerOfTwoNear(greatest < 1 ? greatest : Math.max(1, greatest / GREATEST_COST));
    }

    private void scaleCosts() {
        double costUnit = bestCostUnit();
        for (int variable = 0; variable < matrix.variableCount; variable++) {
            programme.cost[variable] *= programme.costUnit / costUnit;
        }
        programme.costUnit = costUnit;
    }
}
