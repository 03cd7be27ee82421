package org.javacat.engine;

import java.util.Arrays;
import org.javacat.base.IntList;

/** Longs that get their old values back on backtracking, for the state of incremental propagators and branchers. */
public final class ReversibleLongs {
    private long[] values = new long[16];
    /** By cell: the epoch in which its old value was last saved. */
    private long[] savedIn = new long[16];

    private int count;
    private int[] savedCells = new int[16];
    private long[] savedValues = new long[16];
    private int savedCount;
    private final IntList levelStarts = new IntList();
    private long epoch;

    ReversibleLongs() {}

    /** Makes cells with consecutive numbers, and returns the first. */
    public int allocate(int howMany, long value) {
        if (count + howMany > values.length) {
            values = Arrays.copyOf(values, Math.max(2 * count, count + howMany));
            savedIn = Arrays.copyOf(savedIn, values.length);
        }
        Arrays.fill(values, count, count + howMany, value);
        count += howMany;
        return count - howMany;
    }

    public long get(int cell) {
        return values[cell];
    }

    public void set(int cell, long value) {
        if (savedIn[cell] != epoch && !levelStarts.isEmpty()) {
            save(cell);
        }
        values[cell] = value;
    }

    private void save(int cell) {
        if (savedCount == savedCells.length) {
            savedCells = Arrays.copyOf(savedCells, 2 * savedCount);
            savedValues = Arrays.copyOf(savedValues, 2 * savedCount);
        }
        savedIn[cell] = epoch;
        savedCells[savedCount] = cell;
        savedValues[savedCount++] = values[cell];
    }

    void openLevel() {
        levelStarts.add(savedCount);
        epoch++;
    }

    void backtrack(int level) {
        for (int start = levelStarts.get(level); savedCount > start; ) {
            savedCount--;
            values[savedCells[savedCount]] = savedValues[savedCount];
        }
        levelStarts.truncate(level);
        epoch++;
    }
}
