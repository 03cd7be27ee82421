package org.javacat.arithmetic.creep;

import org.javacat.simplex.DualSimplex;
import org.jspecify.annotations.Nullable;

/**
 * Looks for real values of some unknowns that keep them, and some sums of them, within bounds. Each search starts where
 * the last one ended. It rounds, so its answers are only advice.
 */
final class RealSums {
    /** A result this small next to its operands is taken for zero. */
    private static final double CANCELLED = 1e-10;

    private static final long WORK_PER_SEARCH = 1 << 23;

    /** The unknowns come first, and then the sums. */
    final double[] lower;

    final double[] upper;

    private final DualSimplex simplex = new DualSimplex();
    private final int unknowns;
    private final int[][] unknownsOf;
    private final double[][] coefficientsOf;

    RealSums(int unknowns, int[][] unknownsOf, double[][] coefficientsOf) {
        this.unknowns = unknowns;
        this.unknownsOf = unknownsOf;
        this.coefficientsOf = coefficientsOf;
        lower = new double[unknowns + unknownsOf.length];
        upper = new double[lower.length];
        for (int unknown = 0; unknown < unknowns; unknown++) {
            simplex.addColumn(0, 0, 0, new int[0], new double[0]);
        }
        for (int s = 0; s < unknownsOf.length; s++) {
            simplex.addRow(unknownsOf[s], coefficientsOf[s], 0, 0);
        }
    }

    /**
     * Returns null if it finds values or gives up. Otherwise, for each unknown and sum, a weight of its upper bound, or
     * a negative one of its lower bound, such that the weighted bounds contradict each other.
     */
    double @Nullable [] refute() {
        for (int x = 0; x < lower.length; x++) {
            if (x < unknowns) {
                simplex.setColumnBounds(x, lower[x], upper[x]);
            } else {
                simplex.setRowBounds(x - unknowns, lower[x], upper[x]);
            }
        }
        return simplex.solve(WORK_PER_SEARCH, Double.POSITIVE_INFINITY) == DualSimplex.Status.INFEASIBLE
                ? weights()
                : null;
    }

    private double[] weights() {
        double[] weights = new double[lower.length];
        for (int s = 0; s < unknownsOf.length; s++) {
            double ray = simplex.ray(s);
            weights[unknowns + s] = -ray;
            for (int i = 0; ray != 0 && i < unknownsOf[s].length; i++) {
                double term = ray * coefficientsOf[s][i];
                double total = weights[unknownsOf[s][i]] + term;
                weights[unknownsOf[s][i]] = Math.abs(total) > CANCELLED * Math.abs(term) ? total : 0;
            }
        }
        return weights;
    }

    /** Takes a contradiction for a rounding error, and lifts the bounds of its heaviest sum to get past it. */
    void forgive(double[] weights) {
        int heaviest = unknowns;
        for (int x = unknowns; x < weights.length; x++) {
            heaviest = Math.abs(weights[x]) > Math.abs(weights[heaviest]) ? x : heaviest;
        }
        lower[heaviest] = Double.NEGATIVE_INFINITY;
        upper[heaviest] = Double.POSITIVE_INFINITY;
    }

    double valueOfSum(int s) {
        return simplex.activity(s);
    }

    long work() {
        return simplex.work();
    }
}
