package org.javacat.simplex;

import java.util.Arrays;

/**
 * The LU factors of a basis, with the updates of Forrest and Tomlin. They are indexed by <em>slot</em>, the rank of a
 * pivot, so a bit set of the slots in use gives a sparse solve its order. An update moves a pivot to a new last slot,
 * and deletes nothing: what lands in a dead slot is multiplied by zero.
 */
final class Factors {
    private static final int MAX_UPDATES = 2000;
    private static final double NEGLIGIBLE = 1e-14;
    /** A sweep that has done this much work for each slot still ahead visits them all, and marks none. */
    private static final double DENSE = 0.5;

    final Triangle lower = new Triangle();
    final Triangle upper = new Triangle();

    private final Effort effort;
    /** For each update, the multiples of other rows that were added to the row that moved. */
    private final Lines etas = new Lines();

    private final int[] vacated = new int[MAX_UPDATES];
    /** The last entering column before U was applied, and the last pivot row after it. */
    private final Packed spike = new Packed();

    private final Packed partialRow = new Packed();

    private int[] slotOfRow = new int[0];
    private int[] rowOfSlot = new int[0];
    private int[] slotOfPosition = new int[0];
    private int[] positionOfSlot = new int[0];
    private double[] inversePivot = new double[0];
    /** All zero between solves. */
    private double[] values = new double[0];

    private long[] occupied = new long[0];
    private int dimension;
    private int slots;
    private int updateLimit;
    private long freshEntries;
    private long etaEntries;
    private long addedEntries;
    private long workOnUpdates;

    private static final class Packed {
        int[] slots = new int[0];
        double[] values = new double[0];
        int size;
    }

    Factors(Effort effort) {
        this.effort = effort;
    }

    void begin(int rows) {
        updateLimit = Math.min(MAX_UPDATES, 200 + rows / 8);
        if (values.length < rows + updateLimit) {
            int capacity = rows + rows / 2 + updateLimit;
            slotOfRow = new int[capacity];
            rowOfSlot = new int[capacity];
            slotOfPosition = new int[capacity];
            positionOfSlot = new int[capacity];
            inversePivot = new double[capacity];
            values = new double[capacity];
            occupied = new long[capacity / 64 + 1];
            spike.slots = new int[capacity];
            spike.values = new double[capacity];
            partialRow.slots = new int[capacity];
            partialRow.values = new double[capacity];
        }
        dimension = rows;
        slots = 0;
        Arrays.fill(slotOfRow, 0, rows, -1);
        Arrays.fill(slotOfPosition, 0, rows, -1);
        lower.clear();
        upper.clear();
    }

    void addPivot(int row, int position, double pivot) {
        slotOfRow[row] = slots;
        rowOfSlot[slots] = row;
        slotOfPosition[position] = slots;
        positionOfSlot[slots] = position;
        inversePivot[slots++] = 1 / pivot;
    }

    boolean hasRow(int row) {
        return slotOfRow[row] >= 0;
    }

    boolean hasPosition(int position) {
        return slotOfPosition[position] >= 0;
    }

    /** Returns false if pivots are missing. */
    boolean finish() {
        if (slots < dimension) {
            return false;
        }
        freshEntries = lower.arrange(dimension, slotOfRow, slotOfPosition);
        freshEntries += upper.arrange(dimension + updateLimit, slotOfRow, slotOfPosition);
        etas.reset(updateLimit);
        etaEntries = 0;
        addedEntries = 0;
        workOnUpdates = 0;
        effort.work += 6 * freshEntries + 6L * dimension + updateLimit;
        return true;
    }

    int dimension() {
        return dimension;
    }

    int updates() {
        return slots - dimension;
    }

    /** Whether the updates have slowed the solves by twice what it costs to start anew. */
    boolean isWorn(long renewalWork) {
        return updates() == updateLimit || workOnUpdates > 2 * renewalWork;
    }

    /** Turns a vector by row into B⁻¹ times it, by position. An entering column is remembered for {@link #update}. */
    void solve(SparseVector vector, boolean entering) {
        long before = effort.work;
        load(vector, slotOfRow);
        sweepUp(lower.columns, false);
        applyEtas();
        if (entering) {
            pack(spike);
        }
        sweepDown(upper.columns, true, vector, positionOfSlot);
        blameUpdates(before);
    }

    /** Turns a vector by position into it times B⁻¹, by row. A leaving row is remembered for {@link #update}. */
    void solveTransposed(SparseVector vector, boolean leaving) {
        long before = effort.work;
        load(vector, slotOfPosition);
        sweepUp(upper.rows, true);
        if (leaving) {
            pack(partialRow);
        }
        applyEtasTransposed();
        sweepDown(lower.rows, false, vector, rowOfSlot);
        blameUpdates(before);
    }

    private void blameUpdates(long before) {
        workOnUpdates += (effort.work - before) * addedEntries / (addedEntries + freshEntries + dimension + 1);
    }

    /** Puts the entering column in the place of the leaving row's, where the tableau has the given pivot. */
    void update(int position, double pivot) {
        int old = slotOfPosition[position];
        int eta = updates();
        int slot = slots++;
        etas.reserve(eta, partialRow.size);
        for (int k = 0; k < partialRow.size; k++) {
            if (partialRow.slots[k] != old) {
                etas.add(eta, partialRow.slots[k], partialRow.values[k] / inversePivot[old]);
            }
        }
        upper.columns.reserve(slot, spike.size);
        for (int k = 0; k < spike.size; k++) {
            if (spike.slots[k] != old) {
                upper.add(spike.slots[k], slot, spike.values[k]);
            }
        }
        vacated[eta] = old;
        inversePivot[slot] = inversePivot[old] / pivot;
        inversePivot[old] = 0;
        slotOfPosition[position] = slot;
        positionOfSlot[slot] = position;
        etaEntries += partialRow.size;
        addedEntries += partialRow.size + spike.size;
        effort.work += 2L * partialRow.size + 5L * spike.size;
    }

    private void load(SparseVector vector, int[] slotOf) {
        for (int k = 0; k < vector.size; k++) {
            int place = vector.places[k];
            int slot = slotOf[place];
            values[slot] = vector.values[place];
            occupied[slot >> 6] |= 1L << slot;
            vector.values[place] = 0;
        }
        effort.work += vector.size + slots / 32 + 20;
        vector.size = 0;
    }

    private void pack(Packed packed) {
        int size = 0;
        for (int word = 0; word <= (slots - 1) >> 6; word++) {
            for (long bits = occupied[word]; bits != 0; bits &= bits - 1) {
                int slot = word << 6 | Long.numberOfTrailingZeros(bits);
                if (Math.abs(values[slot]) > NEGLIGIBLE) {
                    packed.slots[size] = slot;
                    packed.values[size++] = values[slot];
                }
            }
        }
        packed.size = size;
        effort.work += size;
    }

    private void sweepUp(Lines lines, boolean divide) {
        long work = 0;
        int word = 0;
        for (; word << 6 < slots && work < DENSE * (slots - (word << 6)); word++) {
            for (long bits = occupied[word]; bits != 0; work += 3) {
                int slot = word << 6 | Long.numberOfTrailingZeros(bits);
                double value = take(slot, divide);
                if (Math.abs(value) > NEGLIGIBLE) {
                    values[slot] = value;
                    work += subtract(lines, slot, value);
                }
                bits = occupied[word] & (-2L << slot);
            }
        }
        for (int slot = word << 6; slot < slots; slot++, work++) {
            double value = take(slot, divide);
            if (Math.abs(value) > NEGLIGIBLE) {
                values[slot] = value;
                occupied[slot >> 6] |= 1L << slot;
                work += subtractUnmarked(lines, slot, value);
            }
        }
        effort.work += work;
    }

    /** Leaves nothing behind in the slots. */
    private void sweepDown(Lines lines, boolean divide, SparseVector result, int[] placeOf) {
        long work = 0;
        int word = (slots - 1) >> 6;
        for (; word >= 0 && work < DENSE * ((word + 1) << 6); word--) {
            for (long bits = occupied[word]; bits != 0; work += 3) {
                int slot = word << 6 | (63 - Long.numberOfLeadingZeros(bits));
                double value = take(slot, divide);
                if (Math.abs(value) > NEGLIGIBLE) {
                    result.put(placeOf[slot], value);
                    work += subtract(lines, slot, value);
                }
                bits = occupied[word] & ((1L << slot) - 1);
            }
            occupied[word] = 0;
        }
        Arrays.fill(occupied, 0, word + 1, 0);
        for (int slot = ((word + 1) << 6) - 1; slot >= 0; slot--, work++) {
            double value = take(slot, divide);
            if (Math.abs(value) > NEGLIGIBLE) {
                result.put(placeOf[slot], value);
                work += subtractUnmarked(lines, slot, value);
            }
        }
        effort.work += work;
    }

    private double take(int slot, boolean divide) {
        double value = values[slot];
        values[slot] = 0;
        return divide ? value * inversePivot[slot] : value;
    }

    private int subtractUnmarked(Lines lines, int line, double factor) {
        int[] indices = lines.indices;
        double[] entries = lines.values;
        double[] sums = values;
        for (int at = lines.start[line], end = lines.end(line); at < end; at++) {
            sums[indices[at]] -= factor * entries[at];
        }
        return 2 + lines.size[line] / 2;
    }

    private int subtract(Lines lines, int line, double factor) {
        int size = lines.size[line];
        if (size > 0) {
            int[] indices = lines.indices;
            double[] entries = lines.values;
            for (int at = lines.start[line], end = at + size; at < end; at++) {
                int slot = indices[at];
                values[slot] -= factor * entries[at];
                occupied[slot >> 6] |= 1L << slot;
            }
        }
        return size;
    }

    private void applyEtas() {
        int[] indices = etas.indices;
        double[] entries = etas.values;
        for (int eta = 0, slot = dimension; slot < slots; eta++, slot++) {
            double sum = values[vacated[eta]];
            values[vacated[eta]] = 0;
            for (int at = etas.start[eta], end = etas.end(eta); at < end; at++) {
                sum += entries[at] * values[indices[at]];
            }
            if (sum != 0) {
                values[slot] = sum;
                occupied[slot >> 6] |= 1L << slot;
            }
        }
        long work = etaEntries / 2 + updates();
        effort.work += work;
        workOnUpdates += work;
    }

    private void applyEtasTransposed() {
        long work = updates() / 2;
        for (int slot = slots - 1; slot >= dimension; slot--) {
            double value = values[slot];
            values[slot] = 0;
            occupied[slot >> 6] &= ~(1L << slot);
            if (Math.abs(value) > NEGLIGIBLE) {
                int old = vacated[slot - dimension];
                values[old] = value;
                occupied[old >> 6] |= 1L << old;
                work += subtract(etas, slot - dimension, -value);
            }
        }
        effort.work += work;
        workOnUpdates += work;
    }
}
