package org.javacat.constraints.support;

/** Items in ascending order of keys that change little from one sort to the next. */
public final class Ranking {
    /** By item. */
    public final long[] keys;
    /** By rank. */
    public final int[] items;

    public Ranking(int size) {
        keys = new long[size];
        items = new int[size];
        for (int i = 0; i < size; i++) {
            items[i] = i;
        }
    }

    /** Returns how far the items moved in all. */
    public long sort() {
        long moves = 0;
        for (int rank = 1; rank < items.length; rank++) {
            int item = items[rank];
            long key = keys[item];
            int place = rank;
            for (; place > 0 && keys[items[place - 1]] > key; place--) {
                items[place] = items[place - 1];
            }
            items[place] = item;
            moves += rank - place;
        }
        return moves;
    }

    public long keyAt(int rank) {
        return keys[items[rank]];
    }
}
