package org.javacat.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.javacat.base.IntList;
import org.javacat.base.ScoredIndex;
import org.javacat.simplex.DualSimplex;

/** All the rows. Only those that have lately been broken or had a price are in the simplex. */
final class RowPool {
    private static final double LEAST_DISTANCE = 1e-6;
    private static final int MOST_AT_ONCE = 2000;
    private static final int MENDED_LENGTH = 5;

    /** In the order of the simplex. */
    final List<RelaxedRow> active = new ArrayList<>();

    final List<RelaxedRow> all;
    private final DualSimplex simplex;
    private final Columns columns;
    /** By column: its active rows, and one more if it has a cost or more than two values. */
    private final int[] ties;

    private final long[] flippedIn;
    private long checks;
    /** Entries of rows visited so far. */
    long effort;

    RowPool(List<RelaxedRow> rows, DualSimplex simplex, Columns columns, double[] costs) {
        this.columns = columns;
        ties = new int[costs.length];
        flippedIn = new long[costs.length];
        for (int column = 0; column < costs.length; column++) {
            ties[column] = costs[column] == 0 && columns.isBinary(column) ? 0 : 1;
        }
        all = rows;
        this.simplex = simplex;
    }

    void addCut(RelaxedRow cut) {
        cut.isCut = true;
        all.add(cut);
        activate(cut);
    }

    /** Whether a column has two values, and the simplex does not care which it takes. */
    boolean isLoose(int column) {
        return ties[column] == 0;
    }

    /** Moves a loose column to its other end, once in a check, if that mends a row. */
    private boolean mend(RelaxedRow row, double[] values) {
        for (int column : row.columns) {
            if (isLoose(column) && flippedIn[column] != checks && columns.min(column) < columns.max(column)) {
                double value = values[column];
                values[column] = (double) (columns.min(column) + columns.max(column)) - value;
                if (row.distance(values) <= LEAST_DISTANCE) {
                    flippedIn[column] = checks;
                    return true;
                }
                values[column] = value;
            }
        }
        return false;
    }

    /**
     * Returns whether the point broke any. The most distant go in first. Most comparisons cost nothing either way, and
     * mending keeps them out of the simplex until search has decided them.
     */
    boolean activateBroken(double[] values) {
        checks++;
        boolean mended = false;
        IntList suspects = new IntList();
        for (int index = 0; index < all.size(); index++) {
            RelaxedRow row = all.get(index);
            effort += row.isActive ? 1 : row.columns.length + 4;
            if (!row.isActive && row.distance(values) > LEAST_DISTANCE) {
                mended |= row.columns.length <= MENDED_LENGTH && mend(row, values);
                suspects.add(index);
            }
        }
        long[] broken = new long[0];
        int count = 0;
        for (int at = 0; at < (mended ? all.size() : suspects.size()); at++) {
            int index = mended ? at : suspects.get(at);
            RelaxedRow row = all.get(index);
            double distance = row.isActive ? 0 : row.distance(values);
            effort += row.isActive ? 1 : row.columns.length + 2;
            if (distance > LEAST_DISTANCE) {
                broken = count == broken.length ? Arrays.copyOf(broken, 2 * count + 16) : broken;
                broken[count++] = ScoredIndex.ascending(distance, index);
            }
        }
        Arrays.sort(broken, 0, count);
        for (int i = Math.max(0, count - MOST_AT_ONCE); i < count; i++) {
            activate(all.get((int) broken[i]));
        }
        return count > 0;
    }

    private void activate(RelaxedRow row) {
        double[] entries = new double[row.columns.length];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = (double) row.coefficients[i];
            ties[row.columns[i]]++;
        }
        simplex.addRow(
                row.columns,
                entries,
                row.hasLower() ? (double) row.lower : Double.NEGATIVE_INFINITY,
                row.hasUpper() ? (double) row.upper : Double.POSITIVE_INFINITY);
        row.isActive = true;
        row.idleSolves = 0;
        active.add(row);
    }

    /** After a solve. */
    void age() {
        for (int index = 0; index < active.size(); index++) {
            RelaxedRow row = active.get(index);
            row.idleSolves = simplex.isSlackBasic(index) ? row.idleSolves + 1 : 0;
        }
        effort += active.size();
    }

    /** Takes inequalities that have been slack for so many solves out of the simplex. */
    void retire(int idleSolves) {
        BitSet retired = new BitSet();
        int kept = 0;
        for (int index = 0; index < active.size(); index++) {
            RelaxedRow row = active.get(index);
            if (row.idleSolves >= idleSolves && row.lower < row.upper && simplex.isSlackBasic(index)) {
                retired.set(index);
                row.isActive = false;
                for (int column : row.columns) {
                    ties[column]--;
                }
            } else {
                active.set(kept++, row);
            }
        }
        active.subList(kept, active.size()).clear();
        if (!retired.isEmpty()) {
            simplex.removeRows(retired);
        }
    }

    /** Cuts are often long, so checking the idle ones at every node would cost more than they give. */
    void forgetIdleCuts() {
        all.removeIf(row -> row.isCut && !row.isActive);
    }
}
