package org.javacat.automaton.column;

import java.util.Arrays;

/** What something adds to each of some numbered sums. Arithmetic that would wrap is an {@link ArithmeticException}. */
final class SumChanges {
    /** Ascending. */
    final int[] sums;

    final long[] amounts;

    SumChanges() {
        this(new int[0], new long[0]);
    }

    SumChanges(int[] sums, long[] amounts) {
        this.sums = sums;
        this.amounts = amounts;
    }

    boolean isEmpty() {
        return sums.length == 0;
    }

    long on(int sum) {
        int at = Arrays.binarySearch(sums, sum);
        return at < 0 ? 0 : amounts[at];
    }

    SumChanges plus(long factor, SumChanges other) {
        if (factor == 0 || other.isEmpty()) {
            return this;
        }
        int[] merged = new int[sums.length + other.sums.length];
        long[] totals = new long[merged.length];
        int count = 0;
        for (int i = 0, j = 0; i < sums.length || j < other.sums.length; ) {
            boolean ownFirst = j == other.sums.length || (i < sums.length && sums[i] <= other.sums[j]);
            int sum = ownFirst ? sums[i] : other.sums[j];
            long total = ownFirst ? amounts[i++] : 0;
            if (j < other.sums.length && other.sums[j] == sum) {
                total = Math.addExact(total, Math.multiplyExact(factor, other.amounts[j++]));
            }
            merged[count] = sum;
            totals[count] = total;
            count += total == 0 ? 0 : 1;
        }
        return new SumChanges(Arrays.copyOf(merged, count), Arrays.copyOf(totals, count));
    }

    /** The prices must be within the limits that {@link Pricing} sets. */
    long weight(long[] prices) {
        long weight = 0;
        for (int i = 0; i < sums.length; i++) {
            weight += prices[sums[i]] * amounts[i];
        }
        return weight;
    }

    void addTo(long[] totals) {
        for (int i = 0; i < sums.length; i++) {
            totals[sums[i]] += amounts[i];
        }
    }

    void addMagnitudeTo(double[] magnitudes, double factor) {
        for (int i = 0; i < sums.length; i++) {
            magnitudes[sums[i]] += factor * Math.abs((double) amounts[i]);
        }
    }

    boolean isSameAs(SumChanges other) {
        return Arrays.equals(sums, other.sums) && Arrays.equals(amounts, other.amounts);
    }
}
