package org.javacat.automaton.table;

import java.util.Arrays;

/** A sum to which each item adds an amount that depends on its value, and that must stay within a range. */
public final class RunningSum {
    /** In place of a slot: the sum has left its range. */
    static final int OUTSIDE = -1;

    /** By position, ascending. */
    final long[][] values;

    private final long[][] amounts;
    // By the number of items read.
    private final long[] least;
    private final long[] most;
    private boolean binds;

    /**
     * It is forgotten after the last position that has amounts. A sum that could wrap is an {@link ArithmeticException}.
     *
     * @param amounts by position and index of the value
     * @param floors by position: the least sum after it
     */
    public RunningSum(long[][] values, long[][] amounts, long[] floors, long[] ceilings) {
        this.values = values;
        this.amounts = amounts;
        least = new long[amounts.length + 1];
        most = new long[least.length];
        long[] smallest = new long[amounts.length];
        long[] largest = new long[amounts.length];
        for (int at = 0; at < amounts.length; at++) {
            long[] sorted = amounts[at].clone();
            Arrays.sort(sorted);
            smallest[at] = sorted[0];
            largest[at] = sorted[sorted.length - 1];
            long low = Math.addExact(least[at], smallest[at]);
            long high = Math.addExact(most[at], largest[at]);
            binds |= floors[at] > low || ceilings[at] < high;
            least[at + 1] = Math.max(low, floors[at]);
            most[at + 1] = Math.min(high, ceilings[at]);
        }
        for (int at = amounts.length - 1; at > 0; at--) {
            least[at] = Math.max(least[at], Math.subtractExact(least[at + 1], largest[at]));
            most[at] = Math.min(most[at], Math.subtractExact(most[at + 1], smallest[at]));
        }
    }

    /** Whether it rules out any sequence. */
    public boolean binds() {
        return binds;
    }

    /** The most values that it can have at one position. */
    public long width() {
        long width = 1;
        for (int read = 1; read < amounts.length; read++) {
            width = Math.max(width, slots(read));
        }
        return width;
    }

    /** The number of sums that it tells apart after so many items, as far as an int holds it. */
    long slots(int read) {
        if (read >= amounts.length) {
            return 1;
        }
        long span = most[read] - least[read];
        return most[read] < least[read] ? 0 : span < 0 || span >= Integer.MAX_VALUE ? Integer.MAX_VALUE : span + 1;
    }

    /** The slot after an item, given the one before. */
    int after(int position, int slot, int valueIndex) {
        if (position >= amounts.length) {
            return 0;
        }
        long sum = least[position] + slot + amounts[position][valueIndex];
        if (sum < least[position + 1] || sum > most[position + 1]) {
            return OUTSIDE;
        }
        return position + 1 == amounts.length ? 0 : (int) (sum - least[position + 1]);
    }
}
