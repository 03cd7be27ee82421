package org.javacat.base;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An immutable set of integers, held as sorted ranges so that its cost does not depend on their width. */
public final class IntSet {
    public static final IntSet EMPTY = new IntSet(new long[0]);

    /** First and last value of each range. Ranges never touch. */
    private final long[] ends;

    private IntSet(long[] ends) {
        this.ends = ends;
    }

    public static IntSet range(long min, long max) {
        return min > max ? EMPTY : new IntSet(new long[] {min, max});
    }

    /** The values may come in any order, and repeat. */
    public static IntSet of(long... values) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        Builder builder = new Builder();
        for (long value : sorted) {
            builder.add(value, value);
        }
        return builder.build();
    }

    public boolean isEmpty() {
        return ends.length == 0;
    }

    public long min() {
        return ends[0];
    }

    public long max() {
        return ends[ends.length - 1];
    }

    public int rangeCount() {
        return ends.length / 2;
    }

    public long rangeMin(int range) {
        return ends[2 * range];
    }

    public long rangeMax(int range) {
        return ends[2 * range + 1];
    }

    /** The number of values, or {@code Long.MAX_VALUE} if there are more. */
    public long size() {
        long size = 0;
        for (int i = 0; i < ends.length; i += 2) {
            long span = ends[i + 1] - ends[i];
            size += span + 1;
            if (span < 0 || size < 0) {
                return Long.MAX_VALUE;
            }
        }
        return size;
    }

    public boolean contains(long value) {
        int found = Arrays.binarySearch(ends, value);
        return found >= 0 || (~found & 1) == 1;
    }

    /** The least member that is at least {@code value}, or {@code Long.MAX_VALUE}. */
    public long ceiling(long value) {
        int found = Arrays.binarySearch(ends, value);
        if (found >= 0 || (~found & 1) == 1) {
            return value;
        }
        return ~found == ends.length ? Long.MAX_VALUE : ends[~found];
    }

    /** The greatest member that is at most {@code value}, or {@code Long.MIN_VALUE}. */
    public long floor(long value) {
        int found = Arrays.binarySearch(ends, value);
        if (found >= 0 || (~found & 1) == 1) {
            return value;
        }
        return ~found == 0 ? Long.MIN_VALUE : ends[~found - 1];
    }

    /** Every member, ascending. The caller makes sure that the set is small. */
    public long[] toArray() {
        long[] values = new long[Math.toIntExact(size())];
        int count = 0;
        for (int i = 0; i < ends.length; i += 2) {
            for (long offset = 0; offset <= ends[i + 1] - ends[i]; offset++) {
                values[count++] = ends[i] + offset;
            }
        }
        return values;
    }

    public IntSet negate() {
        long[] negated = new long[ends.length];
        for (int i = 0; i < ends.length; i++) {
            negated[i] = Math.negateExact(ends[ends.length - 1 - i]);
        }
        return new IntSet(negated);
    }

    /** Adds to every member, or throws an {@link ArithmeticException} if one would wrap. */
    public IntSet shift(long offset) {
        long[] shifted = new long[ends.length];
        for (int i = 0; i < ends.length; i++) {
            shifted[i] = Math.addExact(ends[i], offset);
        }
        return new IntSet(shifted);
    }

    public IntSet intersect(IntSet other) {
        Builder builder = new Builder();
        int mine = 0;
        int theirs = 0;
        while (mine < rangeCount() && theirs < other.rangeCount()) {
            builder.add(
                    Math.max(rangeMin(mine), other.rangeMin(theirs)), Math.min(rangeMax(mine), other.rangeMax(theirs)));
            if (rangeMax(mine) < other.rangeMax(theirs)) {
                mine++;
            } else {
                theirs++;
            }
        }
        return builder.build();
    }

    public IntSet minus(IntSet other) {
        Builder builder = new Builder();
        int theirs = 0;
        for (int mine = 0; mine < rangeCount(); mine++) {
            long from = rangeMin(mine);
            for (; theirs < other.rangeCount() && other.rangeMax(theirs) < rangeMax(mine); theirs++) {
                builder.add(from, other.rangeMin(theirs) - 1);
                from = Math.max(from, other.rangeMax(theirs) + 1);
            }
            boolean isLast = theirs == other.rangeCount();
            builder.add(from, isLast ? rangeMax(mine) : Math.min(rangeMax(mine), other.rangeMin(theirs) - 1));
        }
        return builder.build();
    }

    public IntSet union(IntSet other) {
        Builder builder = new Builder();
        int mine = 0;
        int theirs = 0;
        while (mine < rangeCount() || theirs < other.rangeCount()) {
            if (theirs == other.rangeCount() || (mine < rangeCount() && rangeMin(mine) < other.rangeMin(theirs))) {
                builder.add(rangeMin(mine), rangeMax(mine));
                mine++;
            } else {
                builder.add(other.rangeMin(theirs), other.rangeMax(theirs));
                theirs++;
            }
        }
        return builder.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntSet set && Arrays.equals(ends, set.ends);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ends);
    }

    /** MiniZinc syntax. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" union ").setEmptyValue("{}");
        for (int i = 0; i < ends.length; i += 2) {
            text.add(ends[i] + ".." + ends[i + 1]);
        }
        return text.toString();
    }

    /** Collects ranges that arrive in ascending order of their first value. */
    public static final class Builder {
        private long[] ends = new long[4];
        private int size;

        public void add(long min, long max) {
            if (min > max) {
                return;
            }
            if (size > 0 && (min <= ends[size - 1] || min - 1 == ends[size - 1])) {
                ends[size - 1] = Math.max(ends[size - 1], max);
                return;
            }
            if (size == ends.length) {
                ends = Arrays.copyOf(ends, 2 * size);
            }
            ends[size++] = min;
            ends[size++] = max;
        }

        public IntSet build() {
            return new IntSet(Arrays.copyOf(ends, size));
        }
    }
}
