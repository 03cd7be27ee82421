package org.javacat.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.javacat.simplex.DualSimplex;

/** All the rows. Only those that have lately been broken or had a price are in the simplex. */
final class RowPool {
    private static final double LEAST_DISTANCE = 1e-6;
    private static final int MOST_AT_ONCE = 2000;

    /** In the order of the simplex. */
    final List<Row> active = new ArrayList<>();

    final List<Row> all;
    private final DualSimplex simplex;
    /** Entries of rows visited so far. */
    long effort;

    RowPool(List<Row> rows, DualSimplex simplex) {
        all = rows;
        this.simplex = simplex;
    }

    void addCut(Row cut) {
        cut.isCut = true;
        all.add(cut);
        activate(cut);
    }

    /** Returns whether the point broke any. The most distant go in first. */
    boolean activateBroken(double[] values) {
        long[] broken = new long[0];
        int count = 0;
        for (int index = 0; index < all.size(); index++) {
            Row row = all.get(index);
            double distance = row.isActive ? 0 : row.distance(values);
            effort += row.isActive ? 1 : row.columns.length + 2;
            if (distance > LEAST_DISTANCE) {
                broken = count == broken.length ? Arrays.copyOf(broken, 2 * count + 16) : broken;
                broken[count++] = (long) Float.floatToIntBits((float) distance) << 32 | index;
            }
        }
        Arrays.sort(broken, 0, count);
        for (int i = Math.max(0, count - MOST_AT_ONCE); i < count; i++) {
            activate(all.get((int) broken[i]));
        }
        return count > 0;
    }

    private void activate(Row row) {
        double[] entries = new double[row.columns.length];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = (double) row.coefficients[i];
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
            Row row = active.get(index);
            row.idleSolves = simplex.isSlackBasic(index) ? row.idleSolves + 1 : 0;
        }
        effort += active.size();
    }

    /** Takes inequalities that have been slack for so many solves out of the simplex. */
    void retire(int idleSolves) {
        BitSet retired = new BitSet();
        int kept = 0;
        for (int index = 0; index < active.size(); index++) {
            Row row = active.get(index);
            if (row.idleSolves >= idleSolves && row.lower < row.upper && simplex.isSlackBasic(index)) {
                retired.set(index);
                row.isActive = false;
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
