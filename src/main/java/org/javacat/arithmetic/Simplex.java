package org.javacat.arithmetic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for real values of some unknowns that keep them, and some sums of them, within bounds (Dutertre and de Moura,
 * 2006). Each search starts where the last one ended. It rounds, so its answers are only advice.
 */
final class Simplex {
    /** A result this small next to its operands is taken for zero. */
    private static final double CANCELLED = 1e-10;

    private static final double TOLERANCE = 1e-4;
    private static final double RELATIVE_TOLERANCE = 1e-14;

    /** Rounding errors build up, so the tableau is made anew after this many pivots for each of its rows. */
    private static final int PIVOTS_PER_ROW = 50;

    private static final long WORK_PER_SEARCH = 1 << 25;

    /** The unknowns come first, and then the sums. */
    final double[] lower;

    final double[] upper;
    final double[] value;

    /** About the number of entries visited. */
    long work;

    private final int[][] unknownsOf;
    private final double[][] coefficientsOf;
    /** Each basic variable as a combination of the others. */
    private final double[][] tableau;

    private final int[] basic;
    private final int[] nonbasic;
    private final int[] filled;
    private int pivots;
    private int refuted;

    Simplex(int unknowns, int[][] unknownsOf, double[][] coefficientsOf) {
        this.unknownsOf = unknownsOf;
        this.coefficientsOf = coefficientsOf;
        basic = new int[unknownsOf.length];
        nonbasic = new int[unknowns];
        filled = new int[unknowns];
        tableau = new double[basic.length][unknowns];
        lower = new double[unknowns + basic.length];
        upper = new double[lower.length];
        value = new double[lower.length];
        reset();
    }

    void reset() {
        pivots = 0;
        Arrays.setAll(nonbasic, column -> column);
        for (int row = 0; row < basic.length; row++) {
            basic[row] = nonbasic.length + row;
            Arrays.fill(tableau[row], 0);
            for (int i = 0; i < unknownsOf[row].length; i++) {
                tableau[row][unknownsOf[row][i]] = coefficientsOf[row][i];
            }
            recompute(row);
        }
    }

    /**
     * Returns null if it finds values or gives up. Otherwise, for each variable, a weight of its upper bound, or a
     * negative one of its lower bound, such that the weighted bounds contradict each other.
     */
    double @Nullable [] refute() {
        if (pivots > PIVOTS_PER_ROW * basic.length) {
            reset();
        }
        for (int column = 0; column < nonbasic.length; column++) {
            int x = nonbasic[column];
            move(column, Math.max(lower[x], Math.min(upper[x], value[x])));
        }
        long workLimit = work + WORK_PER_SEARCH;
        for (int step = 0; step < 4 * value.length && work < workLimit; step++) {
            // Taking the first variables is slower than taking the best, but cannot cycle.
            boolean inOrder = step > value.length;
            int row = violatedRow(inOrder);
            if (row < 0) {
                break;
            }
            int x = basic[row];
            recompute(row);
            if (violation(x) == 0) {
                continue;
            }
            double target = value[x] > upper[x] ? upper[x] : lower[x];
            int column = helpfulColumn(row, target - value[x], inOrder);
            if (column < 0) {
                refuted = x;
                return weights(row, Math.signum(value[x] - target));
            }
            move(column, value[nonbasic[column]] + (target - value[x]) / tableau[row][column]);
            value[x] = target;
            pivot(row, column);
        }
        return null;
    }

    /** Takes the last contradiction for a rounding error, so that the next search gets past it. */
    void forgive() {
        value[refuted] = Math.max(lower[refuted], Math.min(upper[refuted], value[refuted]));
    }

    private double violation(int x) {
        double excess = value[x] < lower[x] ? lower[x] - value[x] : value[x] - upper[x];
        return excess > TOLERANCE + RELATIVE_TOLERANCE * Math.abs(value[x]) ? excess : 0;
    }

    private int violatedRow(boolean inOrder) {
        int best = -1;
        double worst = 0;
        for (int row = 0; row < basic.length; row++) {
            double violation = violation(basic[row]);
            if (violation > 0 && (best < 0 || (inOrder ? basic[row] < basic[best] : violation > worst))) {
                best = row;
                worst = violation;
            }
        }
        work += basic.length;
        return best;
    }

    /** Prefers the variable that can make most of the change, and then the greatest coefficient. */
    private int helpfulColumn(int row, double change, boolean inOrder) {
        int best = -1;
        double bestHelp = 0;
        double bestSize = 0;
        for (int column = 0; column < nonbasic.length; column++) {
            double size = Math.abs(tableau[row][column]);
            int x = nonbasic[column];
            double room = tableau[row][column] * change > 0 ? upper[x] - value[x] : value[x] - lower[x];
            if (size > 0 && room > 0) {
                double help = Math.min(Math.abs(change), size * room);
                boolean better = help > bestHelp || (help == bestHelp && size > bestSize);
                if (best < 0 || (inOrder ? x < nonbasic[best] : better)) {
                    best = column;
                    bestHelp = help;
                    bestSize = size;
                }
            }
        }
        return best;
    }

    private double[] weights(int row, double sign) {
        double[] weights = new double[value.length];
        weights[basic[row]] = sign;
        for (int column = 0; column < nonbasic.length; column++) {
            weights[nonbasic[column]] = -sign * tableau[row][column];
        }
        return weights;
    }

    private void recompute(int row) {
        double total = 0;
        for (int column = 0; column < nonbasic.length; column++) {
            total += tableau[row][column] * value[nonbasic[column]];
        }
        value[basic[row]] = total;
        work += nonbasic.length;
    }

    private void move(int column, double to) {
        double change = to - value[nonbasic[column]];
        if (change != 0) {
            value[nonbasic[column]] = to;
            for (int row = 0; row < basic.length; row++) {
                value[basic[row]] += tableau[row][column] * change;
            }
            work += basic.length;
        }
    }

    private void pivot(int row, int column) {
        double[] solved = tableau[row];
        double pivot = solved[column];
        solved[column] = -1;
        int count = 0;
        for (int at = 0; at < solved.length; at++) {
            if (solved[at] != 0) {
                solved[at] /= -pivot;
                filled[count++] = at;
            }
        }
        for (int other = 0; other < basic.length; other++) {
            double[] entries = tableau[other];
            double factor = entries[column];
            if (other != row && factor != 0) {
                entries[column] = 0;
                for (int i = 0; i < count; i++) {
                    double added = factor * solved[filled[i]];
                    double total = entries[filled[i]] + added;
                    entries[filled[i]] = Math.abs(total) < CANCELLED * Math.abs(added) ? 0 : total;
                }
                work += count;
            }
        }
        int leaving = basic[row];
        basic[row] = nonbasic[column];
        nonbasic[column] = leaving;
        pivots++;
    }
}
