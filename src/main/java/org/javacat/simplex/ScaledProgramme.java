package org.javacat.simplex;

import java.util.Arrays;
import org.javacat.base.IntList;

/**
 * The scaled programme: minimise the cost of bounded variables for which every row sums to zero. A variable is a column
 * or a row's slack, which has the coefficient 1 and so is minus the row's activity.
 */
final class ScaledProgramme {
    final Matrix matrix = new Matrix();
    final IntList variableOfColumn = new IntList();
    final IntList slackOfRow = new IntList();

    double[] lower = new double[0];
    double[] upper = new double[0];
    double[] cost = new double[0];
    /** A power of two: what one of a variable is to the caller. A row was divided by the unit of its slack. */
    double[] unit = new double[0];

    double costUnit = 1;

    /** How many variables have bounds that admit no value. */
    private int empty;

    void reserveVariables(int capacity) {
        matrix.reserveVariables(capacity);
        lower = Arrays.copyOf(lower, capacity);
        upper = Arrays.copyOf(upper, capacity);
        cost = Arrays.copyOf(cost, capacity);
        unit = Arrays.copyOf(unit, capacity);
    }

    /** The entries are by row, in the caller's units. Returns the new variable. */
    int addColumn(SparseVector entries) {
        double greatest = 0;
        for (int k = 0; k < entries.size; k++) {
            int row = entries.places[k];
            greatest = Math.max(greatest, Math.abs(entries.values[row]) / rowUnit(row));
        }
        int variable = addVariable(entries.size, 1 / Scaling.powerOfTwoNear(greatest));
        variableOfColumn.add(variable);
        for (int k = 0; k < entries.size; k++) {
            int row = entries.places[k];
            matrix.addEntry(row, variable, entries.values[row] * unit[variable] / rowUnit(row));
        }
        return variable;
    }

    /** The entries are by variable, in the caller's units. Returns the new slack. */
    int addRow(SparseVector entries) {
        double greatest = 0;
        for (int k = 0; k < entries.size; k++) {
            int variable = entries.places[k];
            greatest = Math.max(greatest, Math.abs(entries.values[variable]) * unit[variable]);
        }
        int slack = addVariable(1, Scaling.powerOfTwoNear(greatest));
        int row = matrix.addRow(entries.size + 1);
        slackOfRow.add(slack);
        matrix.addEntry(row, slack, 1);
        for (int k = 0; k < entries.size; k++) {
            int variable = entries.places[k];
            matrix.addEntry(row, variable, entries.values[variable] * unit[variable] / unit[slack]);
        }
        return slack;
    }

    private int addVariable(int entries, double itsUnit) {
        int variable = matrix.addVariable(entries);
        unit[variable] = itsUnit;
        lower[variable] = 0;
        upper[variable] = 0;
        cost[variable] = 0;
        return variable;
    }

    double rowUnit(int row) {
        return unit[slackOfRow.get(row)];
    }

    /** Takes the caller's units, and returns whether anything changed. */
    boolean setBounds(int variable, double least, double most) {
        double scaledLeast = least / unit[variable];
        double scaledMost = most / unit[variable];
        if (scaledLeast == lower[variable] && scaledMost == upper[variable]) {
            return false;
        }
        empty -= isEmpty(variable) ? 1 : 0;
        lower[variable] = scaledLeast;
        upper[variable] = scaledMost;
        empty += isEmpty(variable) ? 1 : 0;
        return true;
    }

    private boolean isEmpty(int variable) {
        return !(upper[variable] - lower[variable] >= 0);
    }

    boolean hasEmptyBounds() {
        return empty > 0;
    }

    boolean isFixed(int variable) {
        return lower[variable] == upper[variable];
    }

    void renumber(int[] newRow, int[] newVariable) {
        for (int variable = 0; variable < newVariable.length; variable++) {
            empty -= newVariable[variable] < 0 && isEmpty(variable) ? 1 : 0;
        }
        matrix.renumber(newRow, newVariable);
        compact(lower, newVariable);
        compact(upper, newVariable);
        compact(cost, newVariable);
        compact(unit, newVariable);
        rename(variableOfColumn, newVariable);
        rename(slackOfRow, newVariable);
    }

    static void compact(double[] values, int[] newIndex) {
        for (int index = 0; index < newIndex.length; index++) {
            if (newIndex[index] >= 0) {
                values[newIndex[index]] = values[index];
            }
        }
    }

    private static void rename(IntList variables, int[] newVariable) {
        int kept = 0;
        for (int i = 0; i < variables.size(); i++) {
            if (newVariable[variables.get(i)] >= 0) {
                variables.set(kept++, newVariable[variables.get(i)]);
            }
        }
        variables.truncate(kept);
    }
}
