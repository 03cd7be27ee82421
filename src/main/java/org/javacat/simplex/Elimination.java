package org.javacat.simplex;

import org.javacat.base.IntList;
import org.javacat.simplex.Matrix.Line;

/** Factorises a basis: first the pivots that are alone in their column or row, and then the {@link Nucleus}. */
final class Elimination {
    private final Matrix matrix;
    private final Factors factors;
    private final Effort effort;
    private final Nucleus nucleus;
    /** The entries outside the rows of unit columns, by row. */
    private final Lines rows = new Lines();

    private final IntList open = new IntList();
    private final IntList singletons = new IntList();
    private int[] rowCounts = new int[0];
    private int[] columnCounts = new int[0];

    Elimination(Matrix matrix, Factors factors, Effort effort) {
        this.matrix = matrix;
        this.factors = factors;
        this.effort = effort;
        nucleus = new Nucleus(factors, effort);
    }

    /** Returns false if the basis is singular. The factors then tell which rows and positions have no pivot. */
    boolean factorise(int[] basic) {
        int dimension = matrix.rowCount;
        if (rowCounts.length < dimension) {
            rowCounts = new int[2 * dimension];
            columnCounts = new int[2 * dimension];
        }
        factors.begin(dimension);
        open.clear();
        for (int position = 0; position < dimension; position++) {
            Line column = matrix.columns[basic[position]];
            if (column.size == 1 && !factors.hasRow(column.indices[0]) && isPivot(column.values[0])) {
                factors.addPivot(column.indices[0], position, column.values[0]);
            } else {
                open.add(position);
            }
        }
        effort.work += 8L * dimension;
        transpose(basic);
        takeColumnSingletons(basic);
        takeRowSingletons(basic);
        nucleus.eliminate(rows, dimension);
        return factors.finish();
    }

    private static boolean isPivot(double value) {
        return Math.abs(value) > Nucleus.LEAST_PIVOT;
    }

    private void transpose(int[] basic) {
        rows.reset(matrix.rowCount);
        for (int i = 0; i < open.size(); i++) {
            Line column = matrix.columns[basic[open.get(i)]];
            for (int k = 0; k < column.size; k++) {
                rows.expect(column.indices[k]);
            }
            effort.work += 6L * column.size + 10;
        }
        rows.layOut(matrix.rowCount, 0);
        for (int i = 0; i < open.size(); i++) {
            int position = open.get(i);
            Line column = matrix.columns[basic[position]];
            int count = 0;
            for (int k = 0; k < column.size; k++) {
                if (factors.hasRow(column.indices[k])) {
                    factors.upper.note(column.indices[k], position, column.values[k]);
                } else {
                    rows.add(column.indices[k], position, column.values[k]);
                    count++;
                }
            }
            columnCounts[position] = count;
            if (count == 1) {
                singletons.add(position);
            }
        }
    }

    private void takeColumnSingletons(int[] basic) {
        while (!singletons.isEmpty()) {
            int position = singletons.pop();
            Line column = matrix.columns[basic[position]];
            int k = 0;
            while (k < column.size && factors.hasRow(column.indices[k])) {
                k++;
            }
            if (k < column.size && isPivot(column.values[k])) {
                int row = column.indices[k];
                factors.addPivot(row, position, column.values[k]);
                for (int at = rows.start[row], end = rows.end(row); at < end; at++) {
                    int other = rows.indices[at];
                    if (other != position) {
                        factors.upper.note(row, other, rows.values[at]);
                        if (--columnCounts[other] == 1) {
                            singletons.add(other);
                        }
                    }
                }
            }
        }
    }

    private void takeRowSingletons(int[] basic) {
        for (int row = 0; row < matrix.rowCount; row++) {
            rowCounts[row] = factors.hasRow(row) ? 0 : rows.size[row];
            if (rowCounts[row] == 1) {
                singletons.add(row);
            }
        }
        while (!singletons.isEmpty()) {
            int row = singletons.pop();
            int at = rows.start[row];
            while (at < rows.end(row) && factors.hasPosition(rows.indices[at])) {
                at++;
            }
            if (at < rows.end(row) && isPivot(rows.values[at])) {
                int position = rows.indices[at];
                factors.addPivot(row, position, rows.values[at]);
                Line column = matrix.columns[basic[position]];
                for (int k = 0; k < column.size; k++) {
                    int other = column.indices[k];
                    if (!factors.hasRow(other)) {
                        factors.lower.note(other, position, column.values[k] / rows.values[at]);
                        if (--rowCounts[other] == 1) {
                            singletons.add(other);
                        }
                    }
                }
            }
        }
    }
}
