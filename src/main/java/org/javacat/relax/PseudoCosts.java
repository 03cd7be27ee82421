package org.javacat.relax;

import java.util.Arrays;
import org.javacat.base.ScoredIndex;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** Chooses among fractional columns by what moving each has cost before, and tries both ways while that is little known. */
final class PseudoCosts {
    private static final int RELIABLE = 4;
    private static final int TRIALS = 8;
    private static final long TRIAL_TICKS = 3000;
    private static final double LEAST_GAIN = 1e-6;

    private final RelaxedPoint lp;
    private final Columns columns;
    // At twice the column for moving down, and one more for moving up.
    private final double[] gains;
    private final int[] samples;
    private double allGains;
    private long allSamples;
    // By column: the members of its domain on either side of its value.
    private final long[] below;
    private final long[] above;
    private final long[] ranked;
    private long choices;

    PseudoCosts(RelaxedPoint lp) {
        this.lp = lp;
        columns = lp.columns;
        gains = new double[2 * columns.count()];
        samples = new int[gains.length];
        below = new long[columns.count()];
        above = new long[below.length];
        ranked = new long[below.length];
    }

    private boolean isFractional(int column) {
        double value = lp.values[column];
        long min = columns.min(column);
        if (!(value > (double) min + RelaxedPoint.TOLERANCE
                && value < (double) columns.max(column) - RelaxedPoint.TOLERANCE)) {
            return false;
        }
        if (columns.isLiteral(column)) {
            above[column] = 1;
            return true;
        }
        IntVar x = columns.variable(column);
        long whole = Math.max(min, Math.min(x.max() - 1, (long) Math.floor(value + RelaxedPoint.TOLERANCE)));
        below[column] = x.previous(whole + 1);
        above[column] = x.next(whole);
        return value > (double) below[column] + RelaxedPoint.TOLERANCE;
    }

    private double distance(int column, int up) {
        return up == 1 ? (double) above[column] - lp.values[column] : lp.values[column] - (double) below[column];
    }

    private int literal(int column, boolean up) {
        return columns.above(column, below[column]) ^ (up ? 0 : 1);
    }

    /** The next step of a dive. */
    int mostUrgent(Dives dives) {
        int best = Columns.NONE;
        double most = 0;
        for (int column = 0; column < below.length; column++) {
            if (isFractional(column)) {
                double urge = dives.urge(column, distance(column, 0) / (double) (above[column] - below[column]));
                lp.pool.effort += 40;
                if (Math.abs(urge) > Math.abs(most)) {
                    best = column;
                    most = urge;
                }
            }
        }
        lp.pool.effort += below.length;
        return best == Columns.NONE ? Lit.NONE : literal(best, most > 0);
    }

    int best() {
        int count = 0;
        for (int column = 0; column < below.length; column++) {
            if (isFractional(column)) {
                float score = (float) (estimate(column, 0) * estimate(column, 1));
                ranked[count++] = ScoredIndex.ascending(score, column);
            }
        }
        lp.pool.effort += below.length + 20L * count;
        Arrays.sort(ranked, 0, count);
        double cost = lp.simplex.objective();
        // Now and then the leader is tried again, as costs change down the tree.
        boolean refresh = ++choices % RELIABLE == 0;
        int best = Columns.NONE;
        boolean bestUp = false;
        double bestScore = -1;
        for (int at = count - 1; at >= Math.max(0, count - TRIALS); at--, refresh = false) {
            int column = (int) ranked[at];
            boolean tries = refresh || Math.min(samples[2 * column], samples[2 * column + 1]) < RELIABLE;
            double down = tries ? measure(column, 0, cost) : estimate(column, 0);
            double up = tries && down < Double.POSITIVE_INFINITY ? measure(column, 1, cost) : estimate(column, 1);
            if (Double.isInfinite(down + up)) {
                // Taking the side that fails makes the engine learn why.
                return literal(column, Double.isInfinite(up));
            }
            if (best == Columns.NONE || down * up > bestScore) {
                best = column;
                bestScore = down * up;
                bestUp = up == down ? distance(column, 1) <= distance(column, 0) : up < down;
            }
        }
        return best == Columns.NONE ? Lit.NONE : literal(best, bestUp);
    }

    private double estimate(int column, int up) {
        int slot = 2 * column + up;
        double share = distance(column, up) / (double) (above[column] - below[column]);
        double whole = samples[slot] > 0 ? gains[slot] / samples[slot] : (allGains + 1) / (double) (allSamples + 1);
        return Math.max(LEAST_GAIN, whole * share);
    }

    private double measure(int column, int up, double cost) {
        double reached = up == 1
                ? lp.tryBounds(column, above[column], columns.max(column), TRIAL_TICKS)
                : lp.tryBounds(column, columns.min(column), below[column], TRIAL_TICKS);
        double gain = Math.min(reached, lp.cutoff) - cost;
        double whole = gain > 0 && Double.isFinite(gain)
                ? gain / Math.max(0.01, distance(column, up) / (double) (above[column] - below[column]))
                : 0;
        gains[2 * column + up] += whole;
        samples[2 * column + up]++;
        allGains += whole;
        allSamples++;
        return reached - cost > LEAST_GAIN ? reached - cost : LEAST_GAIN;
    }
}
