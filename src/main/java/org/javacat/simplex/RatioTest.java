package org.javacat.simplex;

/**
 * Chooses the entering variable of a dual pivot. The step passes the breakpoints of boxed variables, which then flip, as
 * long as the objective still rises. Breakpoints within the tolerance of each other form a group, whose greatest pivot
 * stands for it (Harris).
 */
final class RatioTest {
    static final int NONE = -1;

    private static final double TOLERANCE = Prices.TOLERANCE / 2;
    /** An earlier group is preferred to one whose pivot is less than this share of the best. */
    private static final double STABLE_SHARE = 0.1;

    private final Vertex vertex;
    /** The candidates. Those that the step passes come first. */
    private int[] variables = new int[0];

    private double[] sizes = new double[0];
    /** How far the reduced cost is from changing its sign. */
    private double[] margins = new double[0];

    private int[] groupStarts = new int[0];
    private int count;
    private int passed;

    RatioTest(Vertex vertex) {
        this.vertex = vertex;
    }

    /** Reads the pivot row, whose basic variable has this excess. Returns {@link #NONE} if nothing can remove it. */
    int choose(double excess, double leastPivot) {
        double firstStep = collect(Math.signum(excess), leastPivot);
        double slope = Math.abs(excess);
        if (count > 16) {
            dropDistant(firstStep, slope);
        }
        int groups = 0;
        int end = 0;
        while (end < count && slope > 0) {
            groupStarts[groups++] = end;
            int start = end;
            end = gather(start, longestStep(start));
            if (end == start) {
                return NONE;
            }
            slope -= relief(start, end);
        }
        groupStarts[groups] = end;
        return groups == 0 || slope > Point.TOLERANCE ? NONE : stablePivot(groups);
    }

    /** Flips the variables that the chosen step passes. */
    void flipPassed() {
        for (int k = 0; k < passed; k++) {
            vertex.flip(variables[k], vertex.point.side[variables[k]] == Point.AT_LOWER);
        }
    }

    private double collect(double sign, double leastPivot) {
        SparseVector row = vertex.basis.pivotRow;
        if (variables.length <= row.size) {
            variables = new int[2 * row.size + 1];
            sizes = new double[variables.length];
            margins = new double[variables.length];
            groupStarts = new int[variables.length];
        }
        byte[] sides = vertex.point.side;
        double[] reduced = vertex.prices.reduced;
        int found = 0;
        for (int k = 0; k < row.size; k++) {
            int variable = row.places[k];
            double entry = sign * row.values[variable];
            double direction = sides[variable] == Point.BETWEEN ? Math.signum(entry) : sides[variable];
            variables[found] = variable;
            sizes[found] = direction * entry;
            margins[found] = direction * reduced[variable];
            found += direction * entry > leastPivot ? 1 : 0;
        }
        count = found;
        vertex.effort.work += 2L * row.size;
        return longestStep(0);
    }

    /** Keeps only as many of the nearest candidates, roughly, as remove the excess. */
    private void dropDistant(double firstStep, double slope) {
        int end = 0;
        double left = slope;
        for (double step = Math.max(firstStep, 1e-12) * 4; end < count && left > 0 && step < 1e30; ) {
            int start = end;
            end = gather(start, step);
            left -= relief(start, end);
            step = end > start || end == count ? 4 * step : 4 * Math.max(step, longestStep(end));
        }
        count = left > 0 ? count : end;
    }

    /** The longest step that leaves the reduced costs of the later candidates within the tolerance. */
    private double longestStep(int from) {
        double step = Double.POSITIVE_INFINITY;
        for (int k = from; k < count; k++) {
            if (margins[k] + TOLERANCE < step * sizes[k]) {
                step = (margins[k] + TOLERANCE) / sizes[k];
            }
        }
        vertex.effort.work += (count - from) / 2;
        return Math.max(step + 1e-14 * step, 0);
    }

    /** Brings forward the later candidates whose breakpoint a step reaches, and returns where they end. */
    private int gather(int from, double step) {
        int end = from;
        for (int k = from; k < count; k++) {
            if (margins[k] <= step * sizes[k]) {
                int variable = variables[k];
                double size = sizes[k];
                double margin = margins[k];
                variables[k] = variables[end];
                sizes[k] = sizes[end];
                margins[k] = margins[end];
                variables[end] = variable;
                sizes[end] = size;
                margins[end++] = margin;
            }
        }
        vertex.effort.work += (count - from) / 2 + 2L * (end - from);
        return end;
    }

    /** How much of the excess goes if these candidates flip. */
    private double relief(int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            int variable = variables[k];
            double range = vertex.programme.upper[variable] - vertex.programme.lower[variable];
            if (range >= Point.FAR || vertex.point.side[variable] == Point.BETWEEN) {
                return Double.POSITIVE_INFINITY;
            }
            sum += sizes[k] * range;
        }
        return sum;
    }

    private int stablePivot(int groups) {
        double enough = Math.min(1, STABLE_SHARE * sizes[greatest(0, groupStarts[groups])]);
        for (int group = groups - 1; ; group--) {
            int best = greatest(groupStarts[group], groupStarts[group + 1]);
            if (sizes[best] >= enough || group == 0) {
                passed = groupStarts[group];
                return variables[best];
            }
        }
    }

    private int greatest(int from, int to) {
        int best = from;
        for (int k = from + 1; k < to; k++) {
            best = sizes[k] > sizes[best] ? k : best;
        }
        return best;
    }
}
