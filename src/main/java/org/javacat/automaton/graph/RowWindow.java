package org.javacat.automaton.graph;

import org.javacat.automaton.graph.ArraySweep.Front;

/**
 * The least of the rows whose value exceeds a rising one by {@code low..high}. It is a queue of two stacks: suffix minima
 * for its older part, and one running minimum for the newer.
 */
final class RowWindow {
    private final long[] values;
    private final int states;
    private final int[] suffixes;
    private final int[] running;
    private final int[] both;
    private int[] slots = {};
    private int[] rows = {};
    private int limit;
    private long low;
    private long high;
    private int first;
    private int split;
    private int end;

    /** The array that {@link #slideTo} has last pointed into. */
    int[] least = {};

    RowWindow(long[] values, int width, int states) {
        this.values = values;
        this.states = states;
        suffixes = new int[width * states];
        running = new int[states];
        both = new int[states];
    }

    /** Over some of a front's slots, with other rows for them. */
    void open(Front front, int[] frontRows, int from, int to, long lowest, long highest) {
        slots = front.slots;
        rows = frontRows;
        limit = to;
        low = lowest;
        high = highest;
        first = from;
        split = from;
        end = from;
    }

    /** Returns where the minimum starts in {@link #least}, or -1 if the window is empty. */
    int slideTo(long value) {
        while (first < limit && values[slots[first]] - value < low) {
            first++;
        }
        if (first == limit || values[slots[first]] - value > high) {
            return -1;
        }
        if (low == high) {
            least = rows;
            return first * states;
        }
        takeIn(value);
        least = split == end ? suffixes : first == split ? running : both;
        if (least == both) {
            for (int state = 0; state < states; state++) {
                both[state] = Math.min(running[state], suffixes[first * states + state]);
            }
        }
        return least == suffixes ? first * states : 0;
    }

    private void takeIn(long value) {
        boolean spent = first > split;
        for (end = Math.max(end, first); end < limit && values[slots[end]] - value <= high; end++) {
            if (!spent && end == split) {
                System.arraycopy(rows, end * states, running, 0, states);
            } else if (!spent) {
                lower(running, 0, rows, end * states, 0, states);
            }
        }
        if (spent) {
            split = end;
            System.arraycopy(rows, first * states, suffixes, first * states, (end - first) * states);
            for (int k = end - 2; k >= first; k--) {
                lower(suffixes, k * states, suffixes, (k + 1) * states, 0, states);
            }
        }
    }

    static void lower(int[] target, int targetRow, int[] source, int sourceRow, int cost, int states) {
        for (int state = 1; state < states; state++) {
            target[targetRow + state] = Math.min(target[targetRow + state], source[sourceRow + state] + cost);
        }
    }
}
