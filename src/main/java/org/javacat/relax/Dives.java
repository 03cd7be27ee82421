package org.javacat.relax;

import java.util.Arrays;
import java.util.List;
import org.javacat.base.IntList;
import org.javacat.base.ScoredIndex;
import org.jspecify.annotations.Nullable;

/** Says which way to round a fractional column on the way to a solution, and how urgently. */
final class Dives {
    private static final int MOST_SWITCHED_ROWS = 8;

    private final Columns columns;
    private final double[] values;
    private final List<RelaxedRow> rows;
    /** By two-valued column: the rows on wider columns that it switches on or off. */
    private final @Nullable IntList[] switched;

    Dives(RelaxedPoint lp) {
        columns = lp.columns;
        values = lp.values;
        rows = List.copyOf(lp.pool.all);
        switched = new IntList[columns.count()];
        for (int index = 0; index < rows.size(); index++) {
            int binary = Columns.NONE;
            int binaries = 0;
            for (int column : rows.get(index).columns) {
                binary = columns.isBinary(column) ? column : binary;
                binaries += columns.isBinary(column) ? 1 : 0;
            }
            if (binaries == 1 && rows.get(index).columns.length > 1) {
                IntList own = switched[binary];
                own = own == null ? new IntList() : own;
                switched[binary] = own;
                if (own.size() < MOST_SWITCHED_ROWS) {
                    own.add(index);
                }
            }
        }
    }

    /**
     * Positive for up and negative for down. A switch goes the way that disturbs the point less, however small its own
     * fraction. A plain choice goes up, which settles more than ruling it out. Wider columns come last.
     *
     * @param fraction how far the column is on its way from the member below to the one above
     */
    double urge(int column, double fraction) {
        IntList own = switched[column];
        if (own != null && columns.isBinary(column)) {
            double down = harm(own, column, columns.rootMin[column]);
            double up = harm(own, column, columns.rootMax[column]);
            double margin = Math.abs(down - up) / (1e-9 + down + up);
            if (margin > 1e-6) {
                return (down > up ? 1 : -1) * (1 + margin);
            }
        }
        return columns.isBinary(column) ? 1 + fraction : fraction < 0.5 ? fraction - 1 : fraction;
    }

    /** The open switches on the sides that the point has, and first those whose other side would disturb it most. */
    int[] switches() {
        long[] ranked = new long[switched.length];
        int count = 0;
        for (int column = 0; column < switched.length; column++) {
            IntList own = switched[column];
            long min = own == null ? 0 : columns.min(column);
            if (own != null && min < columns.max(column)) {
                boolean isUp = values[column] > (double) min + 0.5;
                float harm = (float) harm(own, column, isUp ? min : min + 1);
                if (harm > 0) {
                    ranked[count++] = ScoredIndex.descending(harm, columns.above(column, min) ^ (isUp ? 0 : 1));
                }
            }
        }
        Arrays.sort(ranked, 0, count);
        columns.engine.addWork(4L * count);
        int[] literals = new int[count];
        Arrays.setAll(literals, i -> (int) ranked[i]);
        return literals;
    }

    private double harm(IntList own, int column, long end) {
        double value = values[column];
        values[column] = (double) end;
        double harm = 0;
        for (int i = 0; i < own.size(); i++) {
            harm = Math.max(harm, rows.get(own.get(i)).distance(values) * rows.get(own.get(i)).norm);
        }
        values[column] = value;
        return harm;
    }
}
