package org.javacat.constraints.global;

/** Items in ascending order of keys that change little from one sort to the next. */
final class Ranking {
    /** By item. */
    final long[] keys;
    /** By rank. */
    final int[] items;

    Ranking(int size) {
        keys = new long[size];
        items = new int[size];
        for (int i = 0; i < size; i++) {
            items[i] = i;
        }
    }

    void sort() {
        for (int rank = 1; rank < items.length; rank++) {
            int item = items[rank];
            long key = keys[item];
            int place = rank;
            for (; place > 0 && keys[items[place - 1]] > key; place--) {
                items[place] = items[place - 1];
            }
            items[place] = item;
        }
    }

    long keyAt(int rank) {
        return keys[items[rank]];
    }
}
