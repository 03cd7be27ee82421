package org.javacat.automaton.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.javacat.base.IntList;
import org.javacat.simplex.DualSimplex;

/**
 * The linear programme over the paths found so far: a mix of paths for each sequence, within the rows. A row may be
 * broken at a penalty, which also keeps its price from running wild.
 */
final class RestrictedMaster {
    static final double TOLERANCE = 1e-6;
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int COLUMNS_PER_ROW = 6;
    private static final double FIRST_PENALTY = 2;

    private static final class Column {
        final int sequence;
        final int[] slots;
        boolean isOpen = true;
        long lastUsed;

        Column(int sequence, int[] slots, long now) {
            this.sequence = sequence;
            this.slots = slots;
            lastUsed = now;
        }
    }

    private final Pricing pricing;
    private final DualSimplex simplex = new DualSimplex();
    private final int rows;
    /** The loose variables come first, then two breaches for each row, and then the paths. */
    private final int firstPath;

    private final List<Column> columns = new ArrayList<>();
    /** By sequence. */
    private final int[] openCount;

    private final long[] versionsSeen;
    private final long[] looseBounds;
    private double penaltyFactor;
    private long solves;

    RestrictedMaster(Pricing pricing) {
        this.pricing = pricing;
        Coupling coupling = pricing.coupling;
        rows = coupling.cost;
        openCount = new int[pricing.sequences.length];
        versionsSeen = new long[openCount.length];
        looseBounds = new long[2 * pricing.loose.length];
        for (int row = 0; row < rows; row++) {
            simplex.addRow(
                    new int[0],
                    new double[0],
                    coupling.lower[row] == Coupling.NO_LOWER ? -INFINITY : (double) coupling.lower[row],
                    coupling.upper[row] == Coupling.NO_UPPER ? INFINITY : (double) coupling.upper[row]);
        }
        for (int i = 0; i < openCount.length; i++) {
            simplex.addRow(new int[0], new double[0], 1, 1);
        }
        for (SumChanges effect : pricing.looseEffects) {
            long[] totals = new long[rows + 1];
            effect.addTo(totals);
            addColumn(totals, -1, 0);
        }
        for (int breach = 0; breach < 2 * rows; breach++) {
            simplex.addColumn(0, 0, INFINITY, new int[] {breach / 2}, new double[] {breach % 2 == 0 ? 1 : -1});
        }
        firstPath = simplex.columnCount();
    }

    /** Penalties are this many times a price at which a row's terms weigh about as much as the cost's. */
    void setPenalties(double factor) {
        for (int breach = 0; factor != penaltyFactor && breach < 2 * rows; breach++) {
            double typical = pricing.magnitudes[rows] / rows / pricing.magnitudes[breach / 2];
            simplex.setCost(pricing.loose.length + breach, FIRST_PENALTY * factor * typical);
        }
        penaltyFactor = factor;
    }

    private void addColumn(long[] totals, int sequence, double upper) {
        IntList places = new IntList();
        for (int row = 0; row < rows; row++) {
            if (totals[row] != 0) {
                places.add(row);
            }
        }
        if (sequence >= 0) {
            places.add(rows + sequence);
        }
        double[] values = new double[places.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = places.get(k) < rows ? (double) totals[places.get(k)] : 1;
        }
        simplex.addColumn((double) totals[rows], 0, upper, places.toArray(), values);
    }

    void addPath(int sequence, int[] slots, long[] totals) {
        addColumn(totals, sequence, INFINITY);
        columns.add(new Column(sequence, slots, solves));
        openCount[sequence]++;
    }

    boolean hasPath(int sequence) {
        return openCount[sequence] > 0;
    }

    /** Follows the domains that the sequences have read. Returns whether the last solution may no longer be the best. */
    boolean followDomains() {
        boolean isStale = false;
        for (int i = 0; i < pricing.loose.length; i++) {
            long min = pricing.loose[i].min();
            long max = pricing.loose[i].max();
            if (min != looseBounds[2 * i] || max != looseBounds[2 * i + 1]) {
                double value = simplex.value(i);
                isStale |= min < looseBounds[2 * i] || max > looseBounds[2 * i + 1];
                isStale |= value < (double) min - TOLERANCE || value > (double) max + TOLERANCE;
                looseBounds[2 * i] = min;
                looseBounds[2 * i + 1] = max;
                simplex.setColumnBounds(i, (double) min, (double) max);
            }
        }
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Paths paths = pricing.sequences[column.sequence];
            if (paths.version != versionsSeen[column.sequence] && column.isOpen != paths.admits(column.slots)) {
                isStale |= simplex.value(firstPath + i) > TOLERANCE;
                column.isOpen = !column.isOpen;
                openCount[column.sequence] += column.isOpen ? 1 : -1;
                simplex.setColumnBounds(firstPath + i, 0, column.isOpen ? INFINITY : 0);
            }
        }
        for (int i = 0; i < versionsSeen.length; i++) {
            versionsSeen[i] = pricing.sequences[i].version;
        }
        return isStale;
    }

    /** Returns whether it found the optimum. */
    boolean solve(long workLimit) {
        boolean isSolved = simplex.solve(workLimit, INFINITY) == DualSimplex.Status.OPTIMAL;
        solves++;
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).lastUsed = simplex.isBasic(firstPath + i) ? solves : columns.get(i).lastUsed;
        }
        if (columns.size() > COLUMNS_PER_ROW * simplex.rowCount()) {
            dropOldest(columns.size() / 3);
        }
        return isSolved;
    }

    private void dropOldest(int count) {
        long[] ages = new long[columns.size()];
        for (int i = 0; i < ages.length; i++) {
            ages[i] = columns.get(i).lastUsed;
        }
        Arrays.sort(ages);
        BitSet dropped = new BitSet();
        List<Column> all = List.copyOf(columns);
        columns.clear();
        for (int i = 0; i < all.size(); i++) {
            Column column = all.get(i);
            if (column.lastUsed <= ages[count] && column.lastUsed < solves) {
                dropped.set(firstPath + i);
                openCount[column.sequence] -= column.isOpen ? 1 : 0;
            } else {
                columns.add(column);
            }
        }
        simplex.removeColumns(dropped);
    }

    double cost() {
        return simplex.objective() + (double) pricing.coupling.costConstant;
    }

    double[] prices() {
        double[] prices = new double[rows];
        for (int row = 0; row < rows; row++) {
            prices[row] = -simplex.dual(row);
        }
        return prices;
    }

    /** How much less a path weighs, at the programme's own prices, than those that its sequence has. */
    double saving(int sequence, long[] totals, double[] prices) {
        double saving = simplex.dual(rows + sequence) - (double) totals[rows];
        for (int row = 0; row < rows; row++) {
            saving -= prices[row] * (double) totals[row];
        }
        return saving;
    }

    boolean breaksRows() {
        for (int column = pricing.loose.length; column < firstPath; column++) {
            if (simplex.value(column) > TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    /** By sequence and slot: the weight of the paths through it. */
    void weighSlots(double[][] weights) {
        for (double[] ofSequence : weights) {
            Arrays.fill(ofSequence, 0);
        }
        for (int i = 0; i < columns.size(); i++) {
            double weight = simplex.value(firstPath + i);
            for (int layer = 0; weight > 0 && layer < columns.get(i).slots.length; layer++) {
                weights[columns.get(i).sequence][columns.get(i).slots[layer]] += weight;
            }
        }
    }

    long work() {
        return simplex.work();
    }
}
