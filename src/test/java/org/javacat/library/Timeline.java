package org.javacat.library;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tasks that run from their start until just before their end, looked at one instant at a time. */
final class Timeline {
    final int[] start;
    final int[] end;

    Timeline(int[] start, int[] end) {
        this.start = start;
        this.end = end;
    }

    /** Wider than any time that a small case draws. */
    static IntStream instants() {
        return IntStream.range(-20, 40);
    }

    static Timeline of(GroundCall a, String start, String duration) {
        return new Timeline(a.ints(start), sums(a.ints(start), a.ints(duration)));
    }

    static int[] sums(int[] first, int[] second) {
        return IntStream.range(0, first.length).map(i -> first[i] + second[i]).toArray();
    }

    /** Whether no size is negative, and each origin plus its size is its end. */
    static boolean linked(GroundCall a, String origin, String size, String end) {
        return atLeast(a, size, 0)
                && Items.all(a.ints(end).length, i -> a.ints(origin)[i] + a.ints(size)[i] == a.ints(end)[i]);
    }

    static void link(GroundCall a, String origin, String size, String end) {
        a.put(end, sums(a.ints(origin), a.ints(size)));
    }

    static boolean atLeast(GroundCall a, String name, int least) {
        return IntStream.of(a.ints(name)).allMatch(value -> value >= least);
    }

    boolean runs(int task, int instant) {
        return start[task] <= instant && instant < end[task];
    }

    IntStream running(int instant) {
        return IntStream.range(0, start.length).filter(task -> runs(task, instant));
    }

    int load(int instant, int[] height, IntPredicate counted) {
        return running(instant).filter(counted).map(task -> height[task]).sum();
    }

    boolean together(int first, int second) {
        return instants().anyMatch(t -> runs(first, t) && runs(second, t));
    }

    boolean isOrdered(int leastDuration) {
        return Items.all(start.length, i -> end[i] - start[i] >= leastDuration);
    }
}
