package org.javacat.simplex;

import java.util.Arrays;

/** The entries of a triangular factor off its diagonal, by column and by row. */
final class Triangle {
    final Lines columns = new Lines();
    final Lines rows = new Lines();

    private int[] rowOf = new int[64];
    private int[] columnOf = new int[64];
    private double[] valueOf = new double[64];
    private int noted;

    void clear() {
        noted = 0;
    }

    /** Notes an entry while the order of the pivots is not yet known. */
    void note(int row, int position, double value) {
        if (noted == rowOf.length) {
            rowOf = Arrays.copyOf(rowOf, 2 * noted);
            columnOf = Arrays.copyOf(columnOf, 2 * noted);
            valueOf = Arrays.copyOf(valueOf, 2 * noted);
        }
        rowOf[noted] = row;
        columnOf[noted] = position;
        valueOf[noted++] = value;
    }

    /** Files the entries that were noted under their slots, and returns how many there are. */
    int arrange(int slots, int[] slotOfRow, int[] slotOfPosition) {
        columns.reset(slots);
        rows.reset(slots);
        for (int k = 0; k < noted; k++) {
            rowOf[k] = slotOfRow[rowOf[k]];
            columnOf[k] = slotOfPosition[columnOf[k]];
            rows.expect(rowOf[k]);
            columns.expect(columnOf[k]);
        }
        columns.layOut(slots, 0);
        rows.layOut(slots, 0);
        for (int k = 0; k < noted; k++) {
            add(rowOf[k], columnOf[k], valueOf[k]);
        }
        return noted;
    }

    void add(int row, int column, double value) {
        columns.add(column, row, value);
        rows.add(row, column, value);
    }
}
