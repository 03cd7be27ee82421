package org.javacat.base;

/** A score and an index in one long, so that sorting the longs ranks the indices. A cast to int gives the index back. */
public final class ScoredIndex {
    private ScoredIndex() {}

    /** Neither may be negative. Scores that round to one float tie, and the index decides. */
    public static long ascending(double score, int index) {
        return (long) Float.floatToIntBits((float) score) << Integer.SIZE | index;
    }

    public static long descending(double score, int index) {
        return (long) -Float.floatToIntBits((float) score) << Integer.SIZE | index;
    }
}
