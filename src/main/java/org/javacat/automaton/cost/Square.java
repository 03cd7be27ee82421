package org.javacat.automaton.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * Bounds a multiple of a square from below by lines: tangents where it is convex, and chords where it is concave. The
 * bound is exact at the knots, and more can be added where paths go.
 */
final class Square {
    private static final int FIRST_PARTS = 8;

    /** On {@code first..last}, the square is near {@code constant + slope * x}. */
    record Line(long first, long last, long constant, long slope) {}

    private final TreeSet<Long> knots = new TreeSet<>();

    Square(long min, long max) {
        for (int part = 0; part < FIRST_PARTS; part++) {
            knots.add(min + (max - min) / FIRST_PARTS * part);
        }
        knots.add(max);
    }

    /** Makes it exact at a value and on both sides. Returns whether it was not exact at the value. */
    boolean refine(long value) {
        long first = knots.first();
        long last = knots.last();
        boolean isNew = knots.add(Math.max(first, Math.min(last, value)));
        knots.add(Math.max(first, Math.min(last, value - 1)));
        return isNew;
    }

    /** They cover the range, and lie beneath the square or else above it. */
    List<Line> lines(boolean beneath) {
        List<Line> lines = new ArrayList<>();
        long first = knots.first();
        for (long knot : knots) {
            Long next = knots.higher(knot);
            long last = next == null
                    ? knot
                    : beneath ? Math.floorDiv(knot + next + 1, 2) - (next == knot + 1 ? 1 : 0) : next - 1;
            // Over the integers, the line through a knot and the value after it is a tangent.
            long other = beneath || next == null ? knot + 1 : next;
            lines.add(new Line(first, last, Math.multiplyExact(-knot, other), knot + other));
            first = last + 1;
        }
        return lines;
    }
}
