package org.javacat.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.base.IntList;
import org.javacat.base.ScoredIndex;
import org.jspecify.annotations.Nullable;

/**
 * At most one of some choices that exclude each other pairwise. A choice is a two-valued column at one of its ends:
 * twice the column for its maximum, and one more for its minimum.
 */
final class CliqueCuts implements Separator {
    private static final long MAX_EFFORT = 5_000_000;

    private final Columns columns;
    /** Sets of which at most one is taken, as single rows show them. */
    private final List<int[]> groups = new ArrayList<>();

    private final @Nullable IntList[] groupsOf;
    private final int[] marks;
    private int mark;
    private long effort;

    CliqueCuts(Columns columns, List<RelaxedRow> rows) {
        this.columns = columns;
        groupsOf = new IntList[2 * columns.count()];
        marks = new int[groupsOf.length];
        for (RelaxedRow row : rows) {
            read(row, 1, row.upper);
            read(row, -1, -row.lower);
        }
    }

    /** Choices that each use up more than half of the slack exclude each other. */
    private void read(RelaxedRow row, long sign, long limit) {
        long slack = limit;
        for (int i = 0; i < row.columns.length; i++) {
            long coefficient = sign * row.coefficients[i];
            slack -= coefficient * (coefficient > 0 ? columns.rootMin : columns.rootMax)[row.columns[i]];
        }
        IntList group = new IntList();
        for (int i = 0; i < row.columns.length; i++) {
            if (columns.isBinary(row.columns[i]) && 2 * Math.abs(row.coefficients[i]) > slack) {
                group.add(2 * row.columns[i] + (sign * row.coefficients[i] > 0 ? 0 : 1));
            }
        }
        for (int i = 0; group.size() > 1 && i < group.size(); i++) {
            IntList own = groupsOf[group.get(i)];
            own = own == null ? new IntList() : own;
            own.add(groups.size());
            groupsOf[group.get(i)] = own;
        }
        if (group.size() > 1) {
            groups.add(group.toArray());
        }
    }

    private double weight(int choice, double[] values) {
        int column = choice >> 1;
        double high = values[column] - (double) columns.rootMin[column];
        return !columns.isBinary(column) ? -1 : Math.max(0, (choice & 1) == 0 ? high : 1 - high);
    }

    /** Marks the choices that one excludes, and returns them. */
    private IntList rivalsOf(int choice) {
        IntList rivals = new IntList();
        IntList own = groupsOf[choice];
        mark++;
        for (int i = 0; own != null && i < own.size(); i++) {
            for (int other : groups.get(own.get(i))) {
                effort++;
                if (other != choice && marks[other] != mark) {
                    marks[other] = mark;
                    rivals.add(other);
                }
            }
        }
        return rivals;
    }

    @Override
    public long separate(double[] values, List<Expression> cuts) {
        effort = 0;
        boolean[] covered = new boolean[marks.length];
        for (int seed = 0; seed < marks.length && effort < MAX_EFFORT; seed++) {
            double weight = groupsOf[seed] == null ? 0 : weight(seed, values);
            if (weight > 0.05 && weight < 0.95 && !covered[seed]) {
                grow(seed, values, covered, cuts);
            }
        }
        return effort;
    }

    /** Greedily, heaviest first. Choices without weight join only once the cut is sure to be broken. */
    private void grow(int seed, double[] values, boolean[] covered, List<Expression> cuts) {
        IntList rivals = rivalsOf(seed);
        long[] open = new long[rivals.size()];
        int count = 0;
        for (int i = 0; i < open.length; i++) {
            float weight = (float) weight(rivals.get(i), values);
            if (weight >= 0) {
                open[count++] = ScoredIndex.ascending(weight, rivals.get(i));
            }
        }
        Arrays.sort(open, 0, count);
        IntList clique = new IntList();
        clique.add(seed);
        double total = weight(seed, values);
        while (count > 0 && (total > 1.01 || weight((int) open[count - 1], values) > 0)) {
            int choice = (int) open[--count];
            clique.add(choice);
            total += weight(choice, values);
            rivalsOf(choice);
            int kept = 0;
            for (int i = 0; i < count; i++) {
                open[kept] = open[i];
                kept += marks[(int) open[i]] == mark ? 1 : 0;
            }
            count = kept;
        }
        if (total > 1.01) {
            Expression cut = new Expression(columns).add(-1);
            for (int i = 0; i < clique.size(); i++) {
                int column = clique.get(i) >> 1;
                boolean high = (clique.get(i) & 1) == 0;
                covered[clique.get(i)] = true;
                cut.addColumn(high ? 1 : -1, column).add(high ? -columns.rootMin[column] : columns.rootMax[column]);
            }
            cuts.add(cut);
        }
    }
}
