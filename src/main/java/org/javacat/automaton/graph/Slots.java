package org.javacat.automaton.graph;

import org.javacat.base.IntSet;

/** Numbers each value of each item. */
final class Slots {
    /** By layer, and one more. */
    final int[] first;

    final long[] values;
    /** The most in one layer. */
    final int width;

    Slots(IntSet[] domains, int count) {
        first = new int[domains.length + 1];
        values = new long[count];
        int widest = 0;
        for (int layer = 0; layer < domains.length; layer++) {
            long[] members = domains[layer].toArray();
            System.arraycopy(members, 0, values, first[layer], members.length);
            first[layer + 1] = first[layer] + members.length;
            widest = Math.max(widest, members.length);
        }
        width = widest;
    }

    /** Writes a layer's slots whose values are in a set, ascending, and returns their number. */
    int list(int layer, IntSet members, int[] into, int from) {
        int at = from;
        int slot = first[layer];
        for (int range = 0; range < members.rangeCount(); range++) {
            for (; slot < first[layer + 1] && values[slot] <= members.rangeMax(range); slot++) {
                if (values[slot] >= members.rangeMin(range)) {
                    into[at++] = slot;
                }
            }
        }
        return at - from;
    }
}
