package org.javacat.engine;

import java.util.Arrays;

/** For each key, a list of pairs of ints. Slot 0 of a list holds its end, and the pairs start at slot 1. */
final class PairLists {
    private final int[] empty = {1};
    private int[][] lists = new int[0][];

    int[] of(int key) {
        return lists[key];
    }

    int keyCount() {
        return lists.length;
    }

    void ensureKeys(int count) {
        int known = lists.length;
        if (count > known) {
            lists = Arrays.copyOf(lists, Math.max(count, 2 * known));
            Arrays.fill(lists, known, lists.length, empty);
        }
    }

    void add(int key, int first, int second) {
        int[] list = lists[key];
        int end = list[0];
        if (end == list.length) {
            list = Arrays.copyOf(list, end == 1 ? 5 : 2 * end - 1);
            lists[key] = list;
        }
        list[end] = first;
        list[end + 1] = second;
        list[0] = end + 2;
    }
}
