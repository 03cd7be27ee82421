package org.javacat.simplex;

import java.util.Arrays;

/** Sparse rows or columns in one pair of arrays. A line that outgrows its room moves to the end. */
final class Lines {
    int[] start = new int[0];
    int[] size = new int[0];
    int[] indices = new int[64];
    double[] values = new double[64];

    private int[] room = new int[0];
    private int used;

    /** Makes so many lines, all empty. */
    void reset(int lines) {
        if (start.length < lines) {
            start = new int[lines + lines / 2];
            size = new int[start.length];
            room = new int[start.length];
        }
        Arrays.fill(size, 0, lines, 0);
        Arrays.fill(room, 0, lines, 0);
        used = 0;
    }

    /** Announces an entry, for {@link #layOut}. */
    void expect(int line) {
        room[line]++;
    }

    /** Gives each line, while all are empty, room for the entries that were announced and some more. */
    void layOut(int lines, int spare) {
        for (int line = 0; line < lines; line++) {
            start[line] = used;
            room[line] += spare;
            used += room[line];
        }
        grow();
    }

    void reserve(int line, int entries) {
        if (entries > room[line]) {
            int from = start[line];
            start[line] = used;
            room[line] = entries + size[line];
            used += room[line];
            grow();
            if (size[line] > 0) {
                System.arraycopy(indices, from, indices, start[line], size[line]);
                System.arraycopy(values, from, values, start[line], size[line]);
            }
        }
    }

    private void grow() {
        if (used > indices.length) {
            indices = Arrays.copyOf(indices, 2 * used);
            values = Arrays.copyOf(values, 2 * used);
        }
    }

    void add(int line, int index, double value) {
        if (size[line] == room[line]) {
            reserve(line, size[line] + 4);
        }
        int at = start[line] + size[line]++;
        indices[at] = index;
        values[at] = value;
    }

    int end(int line) {
        return start[line] + size[line];
    }

    /** Where an index is, which the line must hold. */
    int find(int line, int index) {
        int at = start[line];
        while (indices[at] != index) {
            at++;
        }
        return at;
    }

    /** Returns the value of the entry. */
    double remove(int line, int index) {
        int at = find(line, index);
        int last = start[line] + --size[line];
        double value = values[at];
        indices[at] = indices[last];
        values[at] = values[last];
        return value;
    }
}
