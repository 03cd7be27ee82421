package org.javacat.relax;

import org.javacat.simplex.DualSimplex;
import org.javacat.simplex.DualSimplex.Status;

/** A simplex that follows the engine's bounds, and the point that it last found. */
final class RelaxedPoint {
    /** A value this near to a whole number counts as one. */
    static final double TOLERANCE = 1e-5;

    private static final int UNITS_PER_TICK = 14;
    private static final long SLICE_TICKS = 100_000;

    final DualSimplex simplex;
    final Columns columns;
    final RowPool pool;
    /** By column. */
    final double[] values;

    double cutoff = Double.POSITIVE_INFINITY;
    // By column, as the simplex has them.
    private final long[] mins;
    private final long[] maxes;
    private long unitsCounted;

    RelaxedPoint(Programme programme, DualSimplex simplex) {
        this.simplex = simplex;
        columns = programme.columns;
        values = new double[columns.count()];
        mins = columns.rootMin.clone();
        maxes = columns.rootMax.clone();
        double[] costs = new double[values.length];
        for (int i = 0; i < programme.cost.size; i++) {
            costs[programme.cost.columns[i]] = (double) programme.cost.coefficients[i];
        }
        pool = new RowPool(programme.rows, simplex, columns, costs);
        for (int column = 0; column < values.length; column++) {
            simplex.addColumn(costs[column], (double) mins[column], (double) maxes[column], new int[0], new double[0]);
        }
    }

    /** Returns whether the point lies within the bounds. */
    boolean readBounds() {
        boolean inside = true;
        for (int column = 0; column < values.length; column++) {
            long min = columns.min(column);
            long max = columns.max(column);
            if (min != mins[column] || max != maxes[column]) {
                mins[column] = min;
                maxes[column] = max;
                simplex.setColumnBounds(column, (double) min, (double) max);
                inside &= values[column] >= (double) min - TOLERANCE && values[column] <= (double) max + TOLERANCE;
            }
        }
        pool.effort += values.length;
        return inside;
    }

    /** Solves again and again, up to so many times, while rows of the pool are broken. */
    Status solve(long ticks, int rounds) {
        long end = units() + ticks * UNITS_PER_TICK;
        for (int round = 1; ; round++) {
            Status status = simplex.solve(Math.min(end - units(), SLICE_TICKS * UNITS_PER_TICK), cutoff);
            boolean isSpent = units() >= end || columns.engine.isInterrupted();
            if (status == Status.OPTIMAL) {
                for (int column = 0; column < values.length; column++) {
                    values[column] = !pool.isLoose(column)
                            ? simplex.value(column)
                            : (double) (values[column] > (double) mins[column] + 0.5 ? maxes[column] : mins[column]);
                }
                pool.effort += values.length;
                pool.age();
                if (round >= rounds || !pool.activateBroken(values)) {
                    return status;
                }
            } else if (status != Status.UNFINISHED) {
                return status;
            }
            if (isSpent) {
                return Status.UNFINISHED;
            }
        }
    }

    /** What the cost would at least rise to under other bounds on a column, as a few pivots show it. */
    double tryBounds(int column, long min, long max, long ticks) {
        simplex.setColumnBounds(column, (double) min, (double) max);
        Status status = simplex.solve(ticks * UNITS_PER_TICK, cutoff);
        double cost =
                status == Status.INFEASIBLE || status == Status.CUTOFF ? Double.POSITIVE_INFINITY : simplex.objective();
        simplex.setColumnBounds(column, (double) mins[column], (double) maxes[column]);
        return cost;
    }

    private long units() {
        return simplex.work() + pool.effort;
    }

    void countWork() {
        long ticks = (units() - unitsCounted) / UNITS_PER_TICK;
        columns.engine.addWork(ticks);
        unitsCounted += ticks * UNITS_PER_TICK;
    }
}
