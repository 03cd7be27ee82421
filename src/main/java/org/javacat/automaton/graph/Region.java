package org.javacat.automaton.graph;

/** Some pairs of neighbouring values: ranges for the earlier one, the later one, and the rise between them. */
public record Region(long fromMin, long fromMax, long toMin, long toMax, long riseMin, long riseMax) {
    public static Region between(long fromMin, long fromMax, long toMin, long toMax) {
        return new Region(fromMin, fromMax, toMin, toMax, toMin - fromMax, toMax - fromMin);
    }

    public boolean isEmpty() {
        return fromMin > fromMax
                || toMin > toMax
                || Math.max(riseMin, toMin - fromMax) > Math.min(riseMax, toMax - fromMin);
    }

    public boolean contains(long from, long to) {
        return from >= fromMin
                && from <= fromMax
                && to >= toMin
                && to <= toMax
                && to - from >= riseMin
                && to - from <= riseMax;
    }

    public Region intersect(Region other) {
        return withFrom(other.fromMin, other.fromMax)
                .withTo(other.toMin, other.toMax)
                .withRise(other.riseMin, other.riseMax);
    }

    public Region hullWith(Region other) {
        return new Region(
                Math.min(fromMin, other.fromMin),
                Math.max(fromMax, other.fromMax),
                Math.min(toMin, other.toMin),
                Math.max(toMax, other.toMax),
                Math.min(riseMin, other.riseMin),
                Math.max(riseMax, other.riseMax));
    }

    /** Narrowed, as with the other two. */
    public Region withFrom(long min, long max) {
        return new Region(Math.max(fromMin, min), Math.min(fromMax, max), toMin, toMax, riseMin, riseMax);
    }

    public Region withTo(long min, long max) {
        return new Region(fromMin, fromMax, Math.max(toMin, min), Math.min(toMax, max), riseMin, riseMax);
    }

    public Region withRise(long min, long max) {
        return new Region(fromMin, fromMax, toMin, toMax, Math.max(riseMin, min), Math.min(riseMax, max));
    }

    /** The same pairs, with each range as narrow as the others make it. It must not be empty. */
    public Region tight() {
        return withFrom(toMin - riseMax, toMax - riseMin)
                .withTo(fromMin + riseMin, fromMax + riseMax)
                .withRise(toMin - fromMax, toMax - fromMin);
    }
}
