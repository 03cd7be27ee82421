package org.javacat.engine;

import java.util.Arrays;

/**
 * The literals made so far for the values of one domain, in slots ordered by value. It is a sorted list while they are
 * few, so a huge domain costs nothing, and a plain array once they are many.
 */
final class ValueLiterals {
    private static final int DENSE_AT_ONE_IN = 16;
    private static final long[] NO_VALUES = {};
    private static final int[] NO_LITERALS = {};

    private final long min;
    private final long max;
    private long[] values = NO_VALUES;
    private int[] literals = NO_LITERALS;
    private int slotCount;
    private boolean dense;

    ValueLiterals(long min, long max) {
        this.min = min;
        this.max = max;
    }

    int slotCount() {
        return slotCount;
    }

    /** {@link Lit#NONE} in an unused slot. */
    int literalAt(int slot) {
        return literals[slot];
    }

    long valueAt(int slot) {
        return dense ? min + slot : values[slot];
    }

    /** The first slot whose value is at least the given one, which lies in {@code min..max + 1}. */
    int slotFrom(long value) {
        if (dense) {
            return (int) (value - min);
        }
        int low = 0;
        int high = slotCount;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The literal of a value in {@code min..max}, or {@link Lit#NONE}. */
    int get(long value) {
        if (dense) {
            return literals[(int) (value - min)];
        }
        int slot = slotFrom(value);
        return slot < slotCount && values[slot] == value ? literals[slot] : Lit.NONE;
    }

    void add(long value, int literal) {
        if (!dense && (max - min) / DENSE_AT_ONE_IN <= slotCount) {
            makeDense();
        }
        int slot = slotFrom(value);
        if (!dense) {
            if (slotCount == values.length) {
                values = Arrays.copyOf(values, 2 * slotCount + 2);
                literals = Arrays.copyOf(literals, values.length);
            }
            System.arraycopy(values, slot, values, slot + 1, slotCount - slot);
            System.arraycopy(literals, slot, literals, slot + 1, slotCount - slot);
            values[slot] = value;
            slotCount++;
        }
        literals[slot] = literal;
    }

    private void makeDense() {
        int[] byValue = new int[(int) (max - min + 1)];
        for (int slot = 0; slot < slotCount; slot++) {
            byValue[(int) (values[slot] - min)] = literals[slot];
        }
        literals = byValue;
        values = NO_VALUES;
        slotCount = byValue.length;
        dense = true;
    }
}
