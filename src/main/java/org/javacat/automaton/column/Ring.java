package org.javacat.automaton.column;

import org.javacat.engine.IntVar;

/**
 * How a sequence such as {@code x ++ x[1..6]} comes back to its start. A node remembers the values of the first items as
 * the digits of a number, so that a path repeats them.
 *
 * @param lap the layer at which the first item comes again, or the length
 * @param tied how many of the first items are remembered
 */
record Ring(long[][] values, int lap, int tied) {
    static final int MISMATCH = -1;

    /** It ties as many items as an int can remember, up to a limit. */
    static Ring of(IntVar[] items, long[][] values, int mostTied) {
        int lap = 1;
        while (lap < items.length && !repeatsFrom(items, lap)) {
            lap++;
        }
        int tied = 0;
        long memories = 1;
        while (tied < Math.min(mostTied, Math.min(lap, items.length - lap))
                && memories * values[tied].length <= Integer.MAX_VALUE) {
            memories *= values[tied++].length;
        }
        return new Ring(values, lap, tied);
    }

    private static boolean repeatsFrom(IntVar[] items, int lap) {
        boolean hasVariable = false;
        for (int i = lap; i < items.length; i++) {
            if (!items[i].isSameAs(items[i - lap])) {
                return false;
            }
            hasVariable |= !items[i].isFixed();
        }
        return hasVariable;
    }

    Ring looser() {
        return new Ring(values, lap, tied * 2 / 3);
    }

    /** The memory after a layer's item has taken the value at an index, or {@link #MISMATCH}. */
    int after(int memory, int layer, int index) {
        if (layer < tied) {
            int digit = index;
            for (int earlier = 0; earlier < layer; earlier++) {
                digit *= values[earlier].length;
            }
            return memory + digit;
        }
        if (layer < lap || layer >= lap + tied) {
            return memory;
        }
        return memory % values[layer].length == index ? memory / values[layer].length : MISMATCH;
    }
}
