package org.javacat.simplex;

import java.util.Arrays;

/** Gaussian elimination of what singletons leave of a basis, with Markowitz's choice among the pivots large enough. */
final class Nucleus {
    static final double LEAST_PIVOT = 1e-10;

    /** The least share of its column's greatest entry that a pivot must have. */
    private static final double THRESHOLD = 0.1;

    private static final double CANCELLED = 1e-14;
    private static final int LINES_SEARCHED = 4;
    private static final int SPARE_ROOM = 4;

    private final Factors factors;
    private final Effort effort;
    private final Lines columns = new Lines();
    /** Only the pattern. */
    private final Lines rows = new Lines();

    private final Buckets columnsBySize = new Buckets();
    private final Buckets rowsBySize = new Buckets();
    /** By column; negative when unknown. */
    private double[] greatest = new double[0];
    /** By row: the pivot column over the pivot, and zero elsewhere. */
    private double[] multipliers = new double[0];

    private int[] multiplied = new int[0];
    private boolean[] met = new boolean[0];
    private int pivotRow;
    private int pivotColumn;
    private long leastFill;

    /** Lines in doubly linked lists, one for each size. */
    private static final class Buckets {
        int[] first = new int[0];
        int[] next = new int[0];
        /** For the first of a list, the complement of its size. */
        int[] previous = new int[0];

        void reset(int lines) {
            if (first.length <= lines) {
                first = new int[2 * lines + 1];
                next = new int[first.length];
                previous = new int[first.length];
            }
            Arrays.fill(first, 0, lines + 1, -1);
        }

        void add(int line, int size) {
            next[line] = first[size];
            previous[line] = ~size;
            if (first[size] >= 0) {
                previous[first[size]] = line;
            }
            first[size] = line;
        }

        void remove(int line) {
            if (previous[line] < 0) {
                first[~previous[line]] = next[line];
            } else {
                next[previous[line]] = next[line];
            }
            if (next[line] >= 0) {
                previous[next[line]] = previous[line];
            }
        }
    }

    Nucleus(Factors factors, Effort effort) {
        this.factors = factors;
        this.effort = effort;
    }

    /** Adds to the factors as many of the missing pivots as it can. */
    void eliminate(Lines basisRows, int dimension) {
        int left = load(basisRows, dimension);
        while (left > 0 && choosePivot(left)) {
            pivot();
            left--;
        }
    }

    private int load(Lines basisRows, int dimension) {
        if (greatest.length < dimension) {
            greatest = new double[2 * dimension];
            multipliers = new double[greatest.length];
            multiplied = new int[greatest.length];
            met = new boolean[greatest.length];
        }
        columns.reset(dimension);
        rows.reset(dimension);
        columnsBySize.reset(dimension);
        rowsBySize.reset(dimension);
        int left = 0;
        for (int row = 0; row < dimension; row++) {
            if (!factors.hasRow(row)) {
                rows.reserve(row, basisRows.size[row] + SPARE_ROOM);
                for (int at = basisRows.start[row], end = basisRows.end(row); at < end; at++) {
                    if (!factors.hasPosition(basisRows.indices[at])) {
                        rows.add(row, basisRows.indices[at], 0);
                        columns.add(basisRows.indices[at], row, basisRows.values[at]);
                    }
                }
                rowsBySize.add(row, rows.size[row]);
                effort.work += 5L * basisRows.size[row];
                left++;
            }
        }
        for (int column = 0; left > 0 && column < dimension; column++) {
            if (!factors.hasPosition(column)) {
                columnsBySize.add(column, columns.size[column]);
                greatest[column] = -1;
            }
        }
        return left;
    }

    private boolean choosePivot(int left) {
        leastFill = Long.MAX_VALUE;
        int searched = 0;
        for (int size = 1; size <= left; size++) {
            for (int column = columnsBySize.first[size]; column >= 0; column = columnsBySize.next[column]) {
                for (int at = columns.start[column], end = at + size; at < end; at++) {
                    consider(columns.indices[at], column, at);
                }
                if (isGoodEnough(++searched, size)) {
                    return true;
                }
            }
            for (int row = rowsBySize.first[size]; row >= 0; row = rowsBySize.next[row]) {
                for (int at = rows.start[row], end = at + size; at < end; at++) {
                    consider(row, rows.indices[at], -1);
                }
                if (isGoodEnough(++searched, size)) {
                    return true;
                }
            }
        }
        return leastFill < Long.MAX_VALUE;
    }

    private boolean isGoodEnough(int searched, int size) {
        effort.work += 2L * size;
        return leastFill <= (size - 1L) * (size - 1) || (searched >= LINES_SEARCHED && leastFill < Long.MAX_VALUE);
    }

    /** The place of the entry in its column is negative if it is yet to be found. */
    private void consider(int row, int column, int at) {
        long fill = (rows.size[row] - 1L) * (columns.size[column] - 1);
        if (fill < leastFill) {
            double size = Math.abs(columns.values[at < 0 ? columns.find(column, row) : at]);
            if (size > LEAST_PIVOT && size >= THRESHOLD * greatestIn(column)) {
                leastFill = fill;
                pivotRow = row;
                pivotColumn = column;
            }
            effort.work += columns.size[column];
        }
    }

    private double greatestIn(int column) {
        if (greatest[column] < 0) {
            double most = 0;
            for (int at = columns.start[column], end = columns.end(column); at < end; at++) {
                double size = Math.abs(columns.values[at]);
                most = size > most ? size : most;
            }
            greatest[column] = most;
        }
        return greatest[column];
    }

    private void pivot() {
        double pivot = columns.remove(pivotColumn, pivotRow);
        factors.addPivot(pivotRow, pivotColumn, pivot);
        columnsBySize.remove(pivotColumn);
        rowsBySize.remove(pivotRow);
        rows.remove(pivotRow, pivotColumn);
        int count = columns.size[pivotColumn];
        for (int k = 0; k < count; k++) {
            int row = columns.indices[columns.start[pivotColumn] + k];
            multiplied[k] = row;
            multipliers[row] = columns.values[columns.start[pivotColumn] + k] / pivot;
            factors.lower.note(row, pivotColumn, multipliers[row]);
            rows.remove(row, pivotColumn);
            effort.work += rows.size[row] / 4 + 12;
        }
        for (int k = 0; k < rows.size[pivotRow]; k++) {
            int column = rows.indices[rows.start[pivotRow] + k];
            double entry = columns.remove(column, pivotRow);
            factors.upper.note(pivotRow, column, entry);
            subtractFrom(column, entry, count);
            greatest[column] = -1;
            columnsBySize.remove(column);
            columnsBySize.add(column, columns.size[column]);
        }
        for (int k = 0; k < count; k++) {
            int row = multiplied[k];
            multipliers[row] = 0;
            rowsBySize.remove(row);
            rowsBySize.add(row, rows.size[row]);
        }
        effort.work += 30;
    }

    private void subtractFrom(int column, double entry, int count) {
        int[] indices = columns.indices;
        double[] values = columns.values;
        int start = columns.start[column];
        int end = columns.end(column);
        for (int at = end - 1; at >= start; at--) {
            int row = indices[at];
            if (multipliers[row] != 0) {
                met[row] = true;
                values[at] -= entry * multipliers[row];
                if (Math.abs(values[at]) < CANCELLED) {
                    indices[at] = indices[--end];
                    values[at] = values[end];
                    rows.remove(row, column);
                }
            }
        }
        columns.size[column] = end - start;
        for (int k = 0; k < count; k++) {
            int row = multiplied[k];
            if (!met[row] && multipliers[row] != 0) {
                columns.add(column, row, -entry * multipliers[row]);
                rows.add(row, column, 0);
            }
            met[row] = false;
        }
        effort.work += end - start + count + 12;
    }
}
