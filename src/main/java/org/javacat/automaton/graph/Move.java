package org.javacat.automaton.graph;

/** A way from one item to the next, at a cost that is linear in both. A step takes its cheapest move. */
public record Move(Region region, long constant, long fromFactor, long toFactor) {
    public long cost(long from, long to) {
        return Piecewise.along(Piecewise.along(constant, fromFactor, from), toFactor, to);
    }

    boolean isFree() {
        return constant == 0 && fromFactor == 0 && toFactor == 0;
    }

    /** At least the magnitude of each of its terms, and of their sums. */
    double magnitude() {
        return Math.abs((double) constant)
                + Math.abs((double) fromFactor) * (double) Math.max(-region.fromMin(), region.fromMax())
                + Math.abs((double) toFactor) * (double) Math.max(-region.toMin(), region.toMax());
    }
}
