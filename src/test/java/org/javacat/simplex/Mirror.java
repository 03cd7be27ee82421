package org.javacat.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.javacat.simplex.DualSimplex.Status;

/** A dense copy of what a solver was told, which checks its certificates. The solver sees every line in its own unit. */
final class Mirror {
    static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double TOLERANCE = 1e-5;

    static final class Line {
        double lower;
        double upper;
        double cost;
        final double unit;
        /** In a row, by column. */
        final List<Double> entries = new ArrayList<>();

        Line(double lower, double upper, double unit) {
            this.lower = lower;
            this.upper = upper;
            this.unit = unit;
        }
    }

    final DualSimplex solver = new DualSimplex();
    final List<Line> columns = new ArrayList<>();
    final List<Line> rows = new ArrayList<>();

    void addColumn(double cost, Line column, double[] entries) {
        column.cost = cost;
        columns.add(column);
        IntStream.range(0, rows.size()).forEach(i -> rows.get(i).entries.add(entries[i]));
        int[] at = nonzeros(entries);
        double[] values = IntStream.of(at)
                .mapToDouble(i -> entries[i] * rows.get(i).unit / column.unit)
                .toArray();
        solver.addColumn(cost / column.unit, column.lower * column.unit, column.upper * column.unit, at, values);
    }

    void addRow(Line row, double[] entries) {
        rows.add(row);
        IntStream.range(0, columns.size()).forEach(j -> row.entries.add(entries[j]));
        int[] at = nonzeros(entries);
        double[] values = IntStream.of(at)
                .mapToDouble(j -> entries[j] * row.unit / columns.get(j).unit)
                .toArray();
        solver.addRow(at, values, row.lower * row.unit, row.upper * row.unit);
    }

    private static int[] nonzeros(double[] entries) {
        return IntStream.range(0, entries.length).filter(k -> entries[k] != 0).toArray();
    }

    void setColumnBounds(int j, double lower, double upper) {
        Line column = columns.get(j);
        column.lower = lower;
        column.upper = upper;
        solver.setColumnBounds(j, lower * column.unit, upper * column.unit);
    }

    void setRowBounds(int i, double lower, double upper) {
        Line row = rows.get(i);
        row.lower = lower;
        row.upper = upper;
        solver.setRowBounds(i, lower * row.unit, upper * row.unit);
    }

    void setCost(int j, double cost) {
        columns.get(j).cost = cost;
        solver.setCost(j, cost / columns.get(j).unit);
    }

    void removeRows(BitSet removed) {
        solver.removeRows(removed);
        drop(rows, removed);
    }

    void removeColumns(BitSet removed) {
        solver.removeColumns(removed);
        drop(columns, removed);
        rows.forEach(row -> drop(row.entries, removed));
    }

    private static void drop(List<?> items, BitSet removed) {
        for (int k = removed.length() - 1; k >= 0; k = removed.previousSetBit(k - 1)) {
            items.remove(k);
        }
    }

    /** The same programme in a solver that has no history. */
    Mirror cold() {
        Mirror copy = new Mirror();
        rows.forEach(row -> copy.addRow(new Line(row.lower, row.upper, row.unit), new double[0]));
        for (int j = 0; j < columns.size(); j++) {
            Line column = columns.get(j);
            copy.addColumn(column.cost, new Line(column.lower, column.upper, column.unit), entriesOf(j));
        }
        return copy;
    }

    private double[] entriesOf(int j) {
        return rows.stream().mapToDouble(row -> row.entries.get(j)).toArray();
    }

    Status solveAndCheck() {
        Status status = solver.solve(Long.MAX_VALUE, INFINITY);
        check(status);
        return status;
    }

    void check(Status status) {
        switch (status) {
            case OPTIMAL -> {
                checkValues();
                assertClose(solver.objective(), dualBound());
            }
            case CUTOFF -> assertClose(solver.objective(), dualBound());
            case INFEASIBLE -> checkRay();
            case UNBOUNDED -> checkUnbounded();
            case UNFINISHED -> throw new AssertionError("unfinished");
        }
    }

    static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, TOLERANCE * (1 + Math.abs(expected)));
    }

    private void checkValues() {
        double cost = 0;
        double[] activities = new double[rows.size()];
        for (int j = 0; j < columns.size(); j++) {
            double value = solver.value(j) / columns.get(j).unit;
            assertWithin(columns.get(j), value);
            cost += columns.get(j).cost * value;
            for (int i = 0; i < rows.size(); i++) {
                activities[i] += rows.get(i).entries.get(j) * value;
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            assertWithin(rows.get(i), activities[i]);
            assertClose(activities[i], solver.activity(i) / rows.get(i).unit);
        }
        assertClose(cost, solver.objective());
    }

    private static void assertWithin(Line line, double value) {
        assertClose(Math.max(line.lower, Math.min(line.upper, value)), value);
    }

    /** Weak duality makes this a bound, so values that reach it are optimal, with complementary slackness. */
    private double dualBound() {
        double[] duals = IntStream.range(0, rows.size())
                .mapToDouble(i -> solver.dual(i) * rows.get(i).unit)
                .toArray();
        for (int j = 0; j < columns.size(); j++) {
            assertClose(columns.get(j).cost - combined(duals, j), solver.reducedCost(j) * columns.get(j).unit);
        }
        return bound(duals, 1);
    }

    private void checkRay() {
        double[] ray = IntStream.range(0, rows.size())
                .mapToDouble(i -> solver.ray(i) * rows.get(i).unit)
                .toArray();
        double greatest = DoubleStream.of(ray).map(Math::abs).max().orElseThrow();
        assertTrue(bound(DoubleStream.of(ray).map(r -> r / greatest).toArray(), 0) > 1e-9);
    }

    private double bound(double[] multipliers, double costWeight) {
        double bound = 0;
        for (int i = 0; i < rows.size(); i++) {
            bound += least(multipliers[i], rows.get(i));
        }
        for (int j = 0; j < columns.size(); j++) {
            bound += least(costWeight * columns.get(j).cost - combined(multipliers, j), columns.get(j));
        }
        return bound;
    }

    double combined(double[] multipliers, int j) {
        double sum = 0;
        for (int i = 0; i < rows.size(); i++) {
            sum += multipliers[i] * rows.get(i).entries.get(j);
        }
        return sum;
    }

    private static double least(double factor, Line line) {
        double bound = factor > 0 ? line.lower : line.upper;
        return Math.abs(factor) < TOLERANCE && Math.abs(bound) > 1e9 ? 0 : factor * bound;
    }

    /** The programme must be feasible, and some direction that no bound stops must lower the cost. */
    private void checkUnbounded() {
        Mirror costless = cold();
        Mirror cone = cold();
        for (int j = 0; j < columns.size(); j++) {
            costless.setCost(j, 0);
            cone.setColumnBounds(j, columns.get(j).lower > -INFINITY ? 0 : -1, columns.get(j).upper < INFINITY ? 0 : 1);
        }
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            cone.setRowBounds(i, row.lower > -INFINITY ? 0 : -INFINITY, row.upper < INFINITY ? 0 : INFINITY);
        }
        assertEquals(Status.OPTIMAL, costless.solveAndCheck());
        assertEquals(Status.OPTIMAL, cone.solveAndCheck());
        assertTrue(cone.solver.objective() < -1e-7);
    }
}
