package org.javacat.simplex;

import java.util.Arrays;

/** Small numbers, each listed once. */
final class IndexSet {
    int[] items = new int[0];
    int size;

    private boolean[] listed = new boolean[0];

    void reserve(int capacity) {
        items = Arrays.copyOf(items, capacity);
        listed = Arrays.copyOf(listed, capacity);
    }

    boolean contains(int item) {
        return listed[item];
    }

    void add(int item) {
        if (!listed[item]) {
            listed[item] = true;
            items[size++] = item;
        }
    }

    /** The last item takes its place. */
    void removeAt(int at) {
        listed[items[at]] = false;
        items[at] = items[--size];
    }

    int pop() {
        int item = items[--size];
        listed[item] = false;
        return item;
    }

    void clear() {
        while (size > 0) {
            listed[items[--size]] = false;
        }
    }
}
