package org.javacat.flatzinc;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;

/** A set of floats, as its ranges were written: in any order, and perhaps empty or overlapping. */
public record FloatSet(List<Range> ranges) implements Expr {
    public static final FloatSet ALL = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Both ends belong to it. An open side is infinite. */
    public record Range(double min, double max) {}

    public static FloatSet between(double min, double max) {
        return new FloatSet(List.of(new Range(min, max)));
    }

    /** Reads {@code 1..3} as {@code 1.0..3.0}. */
    public static FloatSet spanning(IntSet set) {
        List<Range> ranges = new ArrayList<>();
        for (int i = 0; i < set.rangeCount(); i++) {
            ranges.add(new Range(widen(set.rangeMin(i)), widen(set.rangeMax(i))));
        }
        return new FloatSet(List.copyOf(ranges));
    }

    /** The reader gives {@code infinity} as the greatest integer. */
    public static double widen(long value) {
        return Math.abs(value) == Long.MAX_VALUE ? (double) value * Double.POSITIVE_INFINITY : (double) value;
    }

    FloatSet union(FloatSet other) {
        List<Range> both = new ArrayList<>(ranges);
        both.addAll(other.ranges);
        return new FloatSet(List.copyOf(both));
    }

    @Override
    public String toString() {
        return "set of float";
    }
}
