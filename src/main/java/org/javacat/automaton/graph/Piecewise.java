package org.javacat.automaton.graph;

import java.util.Arrays;
import java.util.List;
import org.javacat.base.IntSet;

/**
 * An immutable function on some integers, linear on each of a few ranges. Its cost follows the number of these pieces.
 * Arithmetic that would wrap is an {@link ArithmeticException}.
 */
public final class Piecewise {
    /** Its value where it has none. */
    public static final long NONE = Long.MAX_VALUE;

    public static final Piecewise EMPTY = new Piecewise(new long[0], 0);
    private static final int STRIDE = 4;

    /** For each piece: its first and last argument, its value at the first, and its slope, which is 0 for a point. */
    private final long[] data;

    private final int size;

    private Piecewise(long[] data, int size) {
        this.data = data;
        this.size = size;
    }

    /** The function {@code constant + slope * x} on a set. */
    public static Piecewise line(IntSet on, long constant, long slope) {
        Builder line = new Builder(on.rangeCount());
        for (int range = 0; range < on.rangeCount(); range++) {
            long first = on.rangeMin(range);
            line.add(first, on.rangeMax(range), along(constant, slope, first), slope);
        }
        return line.build();
    }

    static long along(long value, long slope, long distance) {
        return Math.addExact(value, Math.multiplyExact(slope, distance));
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public long first(int piece) {
        return data[STRIDE * piece];
    }

    public long last(int piece) {
        return data[STRIDE * piece + 1];
    }

    public long slope(int piece) {
        return data[STRIDE * piece + 3];
    }

    public long value(int piece, long x) {
        return along(data[STRIDE * piece + 2], slope(piece), x - first(piece));
    }

    /** The first piece that reaches an argument or lies beyond it. */
    int pieceFrom(long x) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (last(middle) < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public long at(long x) {
        int piece = pieceFrom(x);
        return piece < size && first(piece) <= x ? value(piece, x) : NONE;
    }

    /** The end of a piece at which it is least. */
    long lowEnd(int piece) {
        return slope(piece) < 0 ? last(piece) : first(piece);
    }

    public long min() {
        long min = NONE;
        for (int piece = 0; piece < size; piece++) {
            min = Math.min(min, value(piece, lowEnd(piece)));
        }
        return min;
    }

    public long max() {
        long max = -NONE;
        for (int piece = 0; piece < size; piece++) {
            max = Math.max(max, value(piece, slope(piece) < 0 ? first(piece) : last(piece)));
        }
        return max;
    }

    /** Of the arguments at which it is least, the nearest to a given one. It must not be empty. */
    long bestNear(long x) {
        long min = min();
        IntSet best = atMost(min);
        long below = best.floor(x);
        long above = best.ceiling(x);
        return x > best.max() || (x >= best.min() && x - below <= above - x) ? below : above;
    }

    /** The arguments at which it is at most a limit. */
    public IntSet atMost(long limit) {
        IntSet.Builder within = new IntSet.Builder();
        for (int piece = 0; piece < size; piece++) {
            long from = first(piece);
            long to = last(piece);
            long atFrom = value(piece, from);
            long atTo = value(piece, to);
            if (atFrom <= limit || atTo <= limit) {
                within.add(
                        atFrom <= limit ? from : to - Math.subtractExact(limit, atTo) / -slope(piece),
                        atTo <= limit ? to : from + Math.subtractExact(limit, atFrom) / slope(piece));
            }
        }
        return within.build();
    }

    /** Keeps a range of arguments, and adds {@code constant + slope * x} there. */
    public Piecewise on(long from, long to, long constant, long slope) {
        if (size == 0 || (constant == 0 && slope == 0 && from <= first(0) && to >= last(size - 1))) {
            return this;
        }
        int start = pieceFrom(from);
        if (from > to || start == size || first(start) > to) {
            return EMPTY;
        }
        Builder kept = new Builder(Math.min(size, pieceFrom(to) + 1) - start);
        for (int piece = start; piece < size && first(piece) <= to; piece++) {
            long x = Math.max(from, first(piece));
            long value = Math.addExact(value(piece, x), along(constant, slope, x));
            kept.append(x, Math.min(to, last(piece)), value, Math.addExact(slope(piece), slope));
        }
        return kept.build();
    }

    public Piecewise on(IntSet arguments) {
        return arguments.rangeCount() == 1 ? on(arguments.min(), arguments.max(), 0, 0) : plus(line(arguments, 0, 0));
    }

    /** The sum, where both have a value. */
    public Piecewise plus(Piecewise other) {
        if (size == 0 || other.size == 0) {
            return EMPTY;
        }
        Builder sum = new Builder(size + other.size - 1);
        for (int mine = 0, theirs = 0; mine < size && theirs < other.size; ) {
            long from = Math.max(first(mine), other.first(theirs));
            long to = Math.min(last(mine), other.last(theirs));
            if (from <= to) {
                long value = Math.addExact(value(mine, from), other.value(theirs, from));
                sum.add(from, to, value, Math.addExact(slope(mine), other.slope(theirs)));
            }
            mine += last(mine) == to ? 1 : 0;
            theirs += other.last(theirs) == to ? 1 : 0;
        }
        return sum.build();
    }

    /** The lesser of the two, where either has a value. */
    public Piecewise lower(Piecewise other) {
        if (size == 0 || other.size == 0 || other == this) {
            return size == 0 ? other : this;
        }
        Builder lower = new Builder(size + other.size + 1);
        int mine = 0;
        int theirs = 0;
        for (long x = Long.MIN_VALUE; mine < size || theirs < other.size; x++) {
            long myFrom = mine < size ? Math.max(x, first(mine)) : NONE;
            long theirFrom = theirs < other.size ? Math.max(x, other.first(theirs)) : NONE;
            if (myFrom < theirFrom) {
                x = Math.min(last(mine), theirFrom - 1);
                lower.add(myFrom, x, value(mine, myFrom), slope(mine));
            } else if (theirFrom < myFrom) {
                x = Math.min(other.last(theirs), myFrom - 1);
                lower.add(theirFrom, x, other.value(theirs, theirFrom), other.slope(theirs));
            } else {
                x = Math.min(last(mine), other.last(theirs));
                lower.addLower(
                        myFrom, x, value(mine, myFrom), slope(mine), other.value(theirs, myFrom), other.slope(theirs));
            }
            mine += mine < size && last(mine) == x ? 1 : 0;
            theirs += theirs < other.size && other.last(theirs) == x ? 1 : 0;
        }
        return lower.build();
    }

    /** The least of many. */
    public static Piecewise lowest(List<Piecewise> functions) {
        int half = functions.size() / 2;
        if (half == 0) {
            return functions.isEmpty() ? EMPTY : functions.get(0);
        }
        return lowest(functions.subList(0, half)).lower(lowest(functions.subList(half, functions.size())));
    }

    /**
     * At y, the least of this at any x with {@code y - x} in {@code least..most}. That is at an end of the window, or at
     * the low end of a piece inside it.
     */
    Piecewise spread(long least, long most) {
        if (size == 0 || (least == 0 && most == 0)) {
            return this;
        }
        Builder falling = new Builder(size);
        Builder rising = new Builder(size);
        for (int piece = 0; piece < size; piece++) {
            boolean falls = slope(piece) < 0 || least == most;
            long shift = falls ? least : most;
            if (least == most || first(piece) < last(piece)) {
                (falls ? falling : rising)
                        .append(first(piece) + shift, last(piece) + shift, value(piece, first(piece)), slope(piece));
            }
        }
        return least == most
                ? falling.build()
                : falling.build().lower(rising.build()).lower(floors(least, most));
    }

    /** The sliding minimum of the pieces' low ends. */
    private Piecewise floors(long least, long most) {
        Builder floors = new Builder(size);
        int[] queue = new int[size];
        int head = 0;
        int tail = 0;
        long x = 0;
        for (int piece = 0; piece <= size; piece++) {
            long enters = piece < size ? lowEnd(piece) + least : NONE;
            while (head < tail && x < enters) {
                long leaves = lowEnd(queue[head]) + most;
                long to = Math.min(leaves, enters - 1);
                floors.add(x, to, value(queue[head], lowEnd(queue[head])), 0);
                x = Math.max(x, to + 1);
                head += leaves == to ? 1 : 0;
            }
            if (piece < size) {
                x = enters;
                long floor = value(piece, lowEnd(piece));
                while (head < tail && value(queue[tail - 1], lowEnd(queue[tail - 1])) >= floor) {
                    tail--;
                }
                queue[tail++] = piece;
            }
        }
        return floors.build();
    }

    /** By how much this exceeds another function everywhere, or {@link #NONE} if they differ in any other way. */
    long offsetFrom(Piecewise other) {
        if (size != other.size || size == 0) {
            return NONE;
        }
        long offset = data[2] - other.data[2];
        for (int i = 0; i < STRIDE * size; i++) {
            if (data[i] - other.data[i] != (i % STRIDE == 2 ? offset : 0)) {
                return NONE;
            }
        }
        return offset;
    }

    /** The same function without spare room, for keeping. */
    Piecewise compact() {
        return data.length == STRIDE * size ? this : new Piecewise(Arrays.copyOf(data, STRIDE * size), size);
    }

    /** Collects pieces in ascending order. */
    static final class Builder {
        private long[] data;
        private int end;

        Builder(int capacity) {
            data = new long[STRIDE * capacity];
        }

        /** Joins the piece to the one before if they lie on one line. An empty range adds nothing. */
        void add(long first, long last, long value, long slope) {
            if (first > last) {
                return;
            }
            if (end > 0 && data[end - 3] == first - 1) {
                long width = first - 1 - data[end - 4];
                long step = Math.subtractExact(value, along(data[end - 2], data[end - 1], width));
                if ((width == 0 || step == data[end - 1]) && (first == last || step == slope)) {
                    data[end - 3] = last;
                    data[end - 1] = step;
                    return;
                }
            }
            append(first, last, value, slope);
        }

        private void append(long first, long last, long value, long slope) {
            if (end == data.length) {
                data = Arrays.copyOf(data, 2 * end + STRIDE);
            }
            data[end] = first;
            data[end + 1] = last;
            data[end + 2] = value;
            data[end + 3] = first == last ? 0 : slope;
            end += STRIDE;
        }

        /** Adds the lesser of two lines, each given by its value at the first argument. */
        private void addLower(long first, long last, long value, long slope, long otherValue, long otherSlope) {
            if (value > otherValue || (value == otherValue && slope > otherSlope)) {
                addLower(first, last, otherValue, otherSlope, value, slope);
            } else if (along(value, slope, last - first) <= along(otherValue, otherSlope, last - first)) {
                add(first, last, value, slope);
            } else {
                long lead = Math.subtractExact(otherValue, value) / Math.subtractExact(slope, otherSlope);
                add(first, first + lead, value, slope);
                add(first + lead + 1, last, along(otherValue, otherSlope, lead + 1), otherSlope);
            }
        }

        Piecewise build() {
            return end == 0 ? EMPTY : new Piecewise(data, end / STRIDE);
        }
    }
}
