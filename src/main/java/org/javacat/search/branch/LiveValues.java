package org.javacat.search.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.advice.Deferring;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** Domains without the taken values that {@link Deferring} propagators leave in them, as an annotation means them. */
final class LiveValues {
    /** On a wider span for each variable, too few values are taken to matter. */
    private static final int MOST_VALUES_EACH = 64;

    /** The values that some rivals have taken, as bits from the least that they can take. */
    private static final class Taken {
        final IntVar[] rivals;
        final IntSet shared;
        final long first;
        final long[] bits;
        /** By word: the bits set before it. */
        final int[] before;

        Taken(IntVar[] rivals, IntSet shared, long first, long last) {
            this.rivals = rivals;
            this.shared = shared;
            this.first = first;
            bits = new long[(int) ((last - first) >> 6) + 3];
            before = new int[bits.length];
        }

        void refresh() {
            Arrays.fill(bits, 0);
            for (IntVar x : rivals) {
                if (x.isFixed() && !shared.contains(x.min())) {
                    bits[(int) ((x.min() - first) >> 6)] |= 1L << (x.min() - first);
                }
            }
            for (int word = 1; word < bits.length; word++) {
                before[word] = before[word - 1] + Long.bitCount(bits[word - 1]);
            }
        }

        int countBelow(long value) {
            int word = (int) ((value - first) >> 6);
            return before[word] + Long.bitCount(bits[word] & ((1L << (value - first)) - 1));
        }

        /** Clears the taken ones among some words of values that begin at a value. */
        void clear(long[] live, int words, long from) {
            int start = (int) ((from - first) >> 6);
            int shift = (int) ((from - first) & 63);
            for (int word = 0; word < words; word++) {
                live[word] &= ~((bits[start + word] >>> shift) | (bits[start + word + 1] << 1 << (63 - shift)));
            }
        }
    }

    /** A variable's place among rivals, and its next one. */
    private record Seat(Taken taken, IntVar view, @Nullable Seat next) {}

    private final List<Taken> all = new ArrayList<>();
    /** By key, so that the view faces as the variable does. */
    private final @Nullable Seat[] seats;

    private long[] live = {};

    /** At the root. */
    LiveValues(Engine engine, List<Deferring> deferring, List<IntVar> asked) {
        seats = new Seat[deferring.isEmpty() ? 0 : 2 * engine.intVarCount()];
        boolean[] isAsked = new boolean[seats.length];
        for (int i = 0; seats.length > 0 && i < asked.size(); i++) {
            isAsked[asked.get(i).key()] = true;
        }
        for (Deferring propagator : deferring) {
            seat(propagator.rivals(), propagator.shared(), isAsked);
            IntVar[] mirrored = new IntVar[propagator.rivals().length];
            for (int i = 0; i < mirrored.length; i++) {
                mirrored[i] = propagator.rivals()[i].negate();
            }
            IntSet shared = propagator.shared();
            IntSet.Builder opposite = new IntSet.Builder();
            for (int range = shared.rangeCount() - 1; range >= 0; range--) {
                opposite.add(-shared.rangeMax(range), -shared.rangeMin(range));
            }
            seat(mirrored, opposite.build(), isAsked);
        }
    }

    private void seat(IntVar[] rivals, IntSet shared, boolean[] isAsked) {
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        boolean matters = false;
        for (IntVar x : rivals) {
            first = Math.min(first, x.min());
            last = Math.max(last, x.max());
            matters |= isAsked[x.key()];
        }
        if (matters && last - first <= (long) MOST_VALUES_EACH * rivals.length) {
            Taken taken = new Taken(rivals, shared, first, last);
            all.add(taken);
            for (IntVar x : rivals) {
                seats[x.key()] = new Seat(taken, x, seats[x.key()]);
            }
        }
    }

    /** Must come between any change of the domains and the questions below, which are about open variables. */
    void refresh() {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).refresh();
        }
    }

    long size(IntVar x) {
        Seat seat = seatOf(x);
        long size = x.size();
        if (seat == null) {
            return size;
        }
        if (seat.next == null && size == x.max() - x.min() + 1) {
            return size - seat.taken.countBelow(seat.view.max() + 1) + seat.taken.countBelow(seat.view.min());
        }
        int count = 0;
        for (int word = fill(x, seat) - 1; word >= 0; word--) {
            count += Long.bitCount(live[word]);
        }
        return count;
    }

    /** All members if none is live, so that a decision on one of them shows the conflict. */
    IntSet members(IntVar x) {
        Seat seat = seatOf(x);
        if (seat == null || size(x) == 0) {
            return x.toSet();
        }
        IntSet.Builder members = new IntSet.Builder();
        int words = fill(x, seat);
        for (int word = 0; word < words; word++) {
            for (long rest = live[word]; rest != 0; rest &= rest - 1) {
                long value = x.min() + 64L * word + Long.numberOfTrailingZeros(rest);
                members.add(value, value);
            }
        }
        return members.build();
    }

    private @Nullable Seat seatOf(IntVar x) {
        return x.key() < seats.length ? seats[x.key()] : null;
    }

    /** Puts the live values into {@link #live}, from the least member on, and returns the number of words. */
    private int fill(IntVar x, Seat first) {
        int last = (int) (x.max() - x.min());
        int words = (last >> 6) + 1;
        live = live.length < words ? new long[words] : live;
        Arrays.fill(live, 0, words, -1L);
        live[words - 1] = -1L >>> (63 - (last & 63));
        if (x.size() <= last) {
            IntSet members = x.toSet();
            for (int range = 1; range < members.rangeCount(); range++) {
                clearRange(members.rangeMax(range - 1) + 1 - x.min(), members.rangeMin(range) - x.min());
            }
        }
        for (Seat seat = first; seat != null; seat = seat.next) {
            seat.taken.clear(live, words, seat.view.min());
        }
        return words;
    }

    private void clearRange(long from, long end) {
        for (long bit = from; bit < end; bit = (bit | 63) + 1) {
            long length = Math.min(end, (bit | 63) + 1) - bit;
            live[(int) (bit >> 6)] &= ~(-1L >>> (64 - length) << bit);
        }
    }
}
