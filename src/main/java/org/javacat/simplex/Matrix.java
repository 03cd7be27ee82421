package org.javacat.simplex;

import java.util.Arrays;

/**
 * The coefficients, by row and by variable. Each row lists its <em>priced</em> variables first, so that a pivot spends
 * nothing on those that are basic or fixed.
 */
final class Matrix {
    static final class Line {
        int[] indices;
        double[] values;
        int size;
        /** In a row, how many entries are priced. */
        int priced;
        /** Where each entry is in the line that crosses this one. */
        private int[] twins;

        Line(int capacity) {
            indices = new int[capacity];
            values = new double[capacity];
            twins = new int[capacity];
        }

        private void add(int index, double value, int twin) {
            if (size == indices.length) {
                indices = Arrays.copyOf(indices, 2 * size + 2);
                values = Arrays.copyOf(values, indices.length);
                twins = Arrays.copyOf(twins, indices.length);
            }
            indices[size] = index;
            values[size] = value;
            twins[size++] = twin;
        }

        double dot(double[] full) {
            double sum = 0;
            for (int k = 0; k < size; k++) {
                sum += values[k] * full[indices[k]];
            }
            return sum;
        }
    }

    Line[] rows = new Line[0];
    Line[] columns = new Line[0];
    boolean[] priced = new boolean[0];
    int rowCount;
    int variableCount;
    long entries;

    void reserveRows(int capacity) {
        rows = Arrays.copyOf(rows, capacity);
    }

    void reserveVariables(int capacity) {
        columns = Arrays.copyOf(columns, capacity);
        priced = Arrays.copyOf(priced, capacity);
    }

    int addRow(int capacity) {
        rows[rowCount] = new Line(capacity);
        return rowCount++;
    }

    int addVariable(int capacity) {
        columns[variableCount] = new Line(capacity);
        priced[variableCount] = false;
        return variableCount++;
    }

    void addEntry(int row, int variable, double value) {
        Line across = rows[row];
        Line down = columns[variable];
        across.add(variable, value, down.size);
        down.add(row, value, across.size - 1);
        if (priced[variable]) {
            swap(across, across.size - 1, across.priced++);
        }
        entries++;
    }

    /** Returns the work done. */
    int setPriced(int variable, boolean wanted) {
        if (priced[variable] == wanted) {
            return 0;
        }
        priced[variable] = wanted;
        Line column = columns[variable];
        for (int k = 0; k < column.size; k++) {
            Line row = rows[column.indices[k]];
            swap(row, column.twins[k], wanted ? row.priced++ : --row.priced);
        }
        return 5 * column.size;
    }

    private void swap(Line row, int a, int b) {
        int variable = row.indices[a];
        double value = row.values[a];
        int twin = row.twins[a];
        place(row, a, row.indices[b], row.values[b], row.twins[b]);
        place(row, b, variable, value, twin);
    }

    private void place(Line row, int at, int variable, double value, int twin) {
        row.indices[at] = variable;
        row.values[at] = value;
        row.twins[at] = twin;
        columns[variable].twins[twin] = at;
    }

    void scale(double[] rowFactors, double[] variableFactors) {
        for (int variable = 0; variable < variableCount; variable++) {
            Line column = columns[variable];
            for (int k = 0; k < column.size; k++) {
                column.values[k] *= rowFactors[column.indices[k]] * variableFactors[variable];
                rows[column.indices[k]].values[column.twins[k]] = column.values[k];
            }
        }
    }

    /** Gives rows and variables new numbers in the same order, and drops those with -1. None stays priced. */
    void renumber(int[] newRow, int[] newVariable) {
        int oldRows = rowCount;
        int oldVariables = variableCount;
        rowCount = 0;
        variableCount = 0;
        entries = 0;
        for (int row = 0; row < oldRows; row++) {
            if (newRow[row] >= 0) {
                rows[row].size = 0;
                rows[row].priced = 0;
                rows[rowCount++] = rows[row];
            }
        }
        for (int variable = 0; variable < oldVariables; variable++) {
            if (newVariable[variable] >= 0) {
                Line column = columns[variable];
                int size = column.size;
                column.size = 0;
                priced[variableCount] = false;
                columns[variableCount++] = column;
                for (int k = 0; k < size; k++) {
                    if (newRow[column.indices[k]] >= 0) {
                        addEntry(newRow[column.indices[k]], newVariable[variable], column.values[k]);
                    }
                }
            }
        }
    }
}
