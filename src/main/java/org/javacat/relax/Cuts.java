package org.javacat.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.base.ScoredIndex;
import org.jspecify.annotations.Nullable;

/** Rounds of cuts at the root, for as long as they raise the bound. */
final class Cuts {
    private static final int MAX_ROUNDS = 60;
    private static final int PATIENCE = 4;
    private static final int TABLEAU_ROWS = 100;
    private static final int PER_ROUND = 100;
    private static final double LEAST_DISTANCE = 1e-4;
    private static final double MOST_PARALLEL = 0.9;
    /** A round counts as stalled if it gains less than this share of what all rounds have. */
    private static final double LEAST_PROGRESS = 0.01;

    private static final long TABLEAU_SCALE = 1L << 36;

    private record Candidate(RelaxedRow row, double distance) {}

    private final RelaxedPoint lp;
    private final Columns columns;
    private final Combination sum;
    private final Rounding rounding;
    private final List<Separator> separators;
    private int rounds;
    private int stalled;
    private double firstBound;
    private double lastBound;

    Cuts(Programme programme, RelaxedPoint lp, Combination sum) {
        this.lp = lp;
        this.sum = sum;
        columns = lp.columns;
        rounding = new Rounding(columns, lp.values);
        separators = new ArrayList<>(programme.separators);
        separators.add(new CliqueCuts(columns, programme.rows));
    }

    /** The simplex must be at an optimum. Returns whether any were added, so that it must solve again. */
    boolean addRound() {
        double bound = lp.simplex.objective();
        firstBound = rounds == 0 ? bound : firstBound;
        stalled = rounds > 0 && bound - lastBound <= LEAST_PROGRESS * (bound - firstBound) + 1e-6 ? stalled + 1 : 0;
        lastBound = bound;
        List<Expression> found = new ArrayList<>();
        if (++rounds <= MAX_ROUNDS && stalled < PATIENCE) {
            for (Separator separator : separators) {
                lp.pool.effort += separator.separate(lp.values, found);
            }
            roundRows(found);
            roundTableau(found);
        }
        List<RelaxedRow> chosen = choose(found);
        lp.pool.retire(chosen.isEmpty() ? 1 : PATIENCE);
        lp.pool.forgetIdleCuts();
        chosen.forEach(lp.pool::addCut);
        lp.pool.effort += rounding.effort + sum.effort;
        sum.effort = 0;
        rounding.effort = 0;
        return !chosen.isEmpty();
    }

    private void roundRows(List<Expression> found) {
        for (RelaxedRow row : lp.pool.active) {
            if (!row.isCut && row.idleSolves == 0) {
                double activity = row.activity(lp.values);
                for (long sign = -1; sign <= 1; sign += 2) {
                    if (Math.abs(activity - (double) (sign > 0 ? row.upper : row.lower)) < RelaxedPoint.TOLERANCE) {
                        sum.clear();
                        sum.add(sign, row);
                        rounding.begin(sum);
                        keep(rounding.cut(), found);
                    }
                }
            }
        }
    }

    /** Gomory's cuts, from the most fractional columns. */
    private void roundTableau(List<Expression> found) {
        long[] ranked = new long[columns.count()];
        int count = 0;
        for (int column = 0; column < ranked.length; column++) {
            double fraction = Math.abs(lp.values[column] - Math.rint(lp.values[column]));
            if (fraction > 0.01 && lp.simplex.isBasic(column)) {
                float score = (float) (columns.isBinary(column) ? 1 + fraction : fraction);
                ranked[count++] = ScoredIndex.ascending(score, column);
            }
        }
        Arrays.sort(ranked, 0, count);
        int[] indices = new int[lp.pool.active.size()];
        double[] multipliers = new double[indices.length];
        for (int at = count - 1; at >= Math.max(0, count - TABLEAU_ROWS) && !columns.engine.isInterrupted(); at--) {
            List<RelaxedRow> rows = new ArrayList<>();
            for (int i = 0, size = lp.simplex.tableauMultipliers((int) ranked[at], indices, multipliers);
                    i < size;
                    i++) {
                rows.add(lp.pool.active.get(indices[i]));
            }
            // Each row comes in twice, and so may each column when it is measured from its other end.
            long scale = Math.min(TABLEAU_SCALE, Combination.scaleFor(rows, multipliers, 0) / 4);
            sum.clear();
            for (int i = 0; scale > 0 && i < rows.size(); i++) {
                sum.add(Math.round(multipliers[i] * (double) scale), rows.get(i), 0);
            }
            if (sum.touched.size() > 5 * longestCut()) {
                continue;
            }
            rounding.begin(sum);
            for (int i = 0; scale > 0 && i < rows.size(); i++) {
                rounding.subtractActivity(Math.round(multipliers[i] * (double) scale), rows.get(i));
            }
            keep(rounding.cut(), found);
        }
    }

    private int longestCut() {
        return 100 + columns.count() / 20;
    }

    private static void keep(@Nullable Expression cut, List<Expression> found) {
        if (cut != null) {
            found.add(cut);
        }
    }

    /** The deepest that are short enough, without any two that are nearly parallel. */
    private List<RelaxedRow> choose(List<Expression> found) {
        List<Candidate> candidates = new ArrayList<>();
        for (Expression cut : found) {
            try {
                RelaxedRow row = RelaxedRow.notPositive(cut, columns);
                double distance = row == null ? 0 : row.distance(lp.values);
                if (row != null && distance > LEAST_DISTANCE && row.columns.length <= longestCut()) {
                    candidates.add(new Candidate(row, distance));
                }
            } catch (ArithmeticException tooLarge) {
                // There are others.
            }
        }
        candidates.sort((a, b) -> Double.compare(b.distance, a.distance));
        List<RelaxedRow> chosen = new ArrayList<>();
        double[] direction = new double[columns.count()];
        for (int at = 0; at < candidates.size() && chosen.size() < PER_ROUND; at++) {
            RelaxedRow row = candidates.get(at).row;
            for (int i = 0; i < row.columns.length; i++) {
                direction[row.columns[i]] = (double) row.coefficients[i] / row.norm;
            }
            boolean isNew = true;
            for (int other = 0; isNew && other < chosen.size(); other++) {
                isNew = Math.abs(chosen.get(other).activity(direction)) < MOST_PARALLEL * chosen.get(other).norm;
                lp.pool.effort += chosen.get(other).columns.length;
            }
            for (int column : row.columns) {
                direction[column] = 0;
            }
            if (isNew) {
                chosen.add(row);
            }
        }
        return chosen;
    }
}
