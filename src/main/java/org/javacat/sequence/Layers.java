package org.javacat.sequence;

import java.util.Arrays;
import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** The values that the items of a sequence had at the root. Each value of each item is a numbered <em>slot</em>. */
final class Layers {
    private static final int MAX_ALPHABET = 4096;
    private static final int MAX_SLOTS = 1 << 22;
    private static final long MAX_MAGNITUDE = 1L << 40;

    final IntVar[] items;
    final long[] alphabet;
    /** By layer, and one more. */
    final int[] firstSlot;

    // By slot.
    final long[] values;
    final int[] symbols;

    /** The most slots in one layer. */
    final int width;

    private Layers(IntVar[] items, long[] alphabet, int slotCount) {
        this.items = items;
        this.alphabet = alphabet;
        firstSlot = new int[items.length + 1];
        values = new long[slotCount];
        symbols = new int[slotCount];
        int slot = 0;
        int widest = 0;
        for (int layer = 0; layer < items.length; layer++) {
            for (long value : items[layer].values()) {
                values[slot] = value;
                symbols[slot++] = Arrays.binarySearch(alphabet, value);
            }
            firstSlot[layer + 1] = slot;
            widest = Math.max(widest, slot - firstSlot[layer]);
        }
        width = widest;
    }

    /** Null if there are no items, or too many values to enumerate. */
    static @Nullable Layers of(IntVar[] items) {
        IntSet all = IntSet.EMPTY;
        long slotCount = 0;
        for (IntVar item : items) {
            IntSet values = item.toSet();
            all = all.union(values);
            slotCount += values.size();
            if (all.size() > MAX_ALPHABET || slotCount > MAX_SLOTS) {
                return null;
            }
        }
        boolean usable = !all.isEmpty() && Math.max(-all.min(), all.max()) < MAX_MAGNITUDE;
        return usable ? new Layers(items, all.toArray(), (int) slotCount) : null;
    }

    int length() {
        return items.length;
    }

    int slotCount() {
        return values.length;
    }

    int layerOf(int slot) {
        int found = Arrays.binarySearch(firstSlot, slot);
        return found >= 0 ? found : ~found - 1;
    }
}
