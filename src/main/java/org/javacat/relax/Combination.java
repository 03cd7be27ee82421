package org.javacat.relax;

import java.util.List;
import org.javacat.base.IntList;

/**
 * Whole multiples of rows, added up exactly: {@code sum of coefficient * column <= limit}. That holds for any
 * multipliers, so it is the one place where the results of floating point become facts.
 */
final class Combination {
    /** No sum of terms is larger, which leaves room for differences of a few. */
    static final double MAX_MAGNITUDE = 0x1p59;

    /** By column. */
    final long[] coefficients;
    /** Each column that has been added to, once. */
    final IntList touched = new IntList();

    private final boolean[] isTouched;
    long limit;
    /** Entries of rows visited so far. */
    long effort;

    Combination(int columnCount) {
        coefficients = new long[columnCount];
        isTouched = new boolean[columnCount];
    }

    /**
     * The greatest power of two by which multipliers can be scaled, beside something of another magnitude, or 0. Rounding
     * at most doubles a multiplier, and that is allowed for.
     */
    static long scaleFor(List<RelaxedRow> rows, double[] multipliers, double otherMagnitude) {
        double total = 1 + otherMagnitude;
        for (int row = 0; row < rows.size(); row++) {
            total += multipliers[row] == 0 ? 0 : 2 * Math.abs(multipliers[row]) * rows.get(row).magnitude;
        }
        return Long.highestOneBit((long) (MAX_MAGNITUDE / total));
    }

    void clear() {
        while (!touched.isEmpty()) {
            int column = touched.pop();
            coefficients[column] = 0;
            isTouched[column] = false;
        }
        limit = 0;
    }

    /** A positive multiplier uses the row's upper limit, and a negative one its lower. */
    void add(long multiplier, RelaxedRow row) {
        add(multiplier, row, multiplier > 0 ? row.upper : row.lower);
    }

    /** Adds a multiple of {@code row <= rowLimit}, which it is up to the caller to justify. */
    void add(long multiplier, RelaxedRow row, long rowLimit) {
        for (int i = 0; i < row.columns.length; i++) {
            addTerm(multiplier * row.coefficients[i], row.columns[i]);
        }
        limit += multiplier * rowLimit;
        effort += row.columns.length;
    }

    void addTerm(long coefficient, int column) {
        coefficients[column] += coefficient;
        if (!isTouched[column]) {
            isTouched[column] = true;
            touched.add(column);
        }
    }
}
