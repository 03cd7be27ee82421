package org.javacat.simplex;

/** Counts work, in about the number of entries visited, and says when a solve has had its share. */
final class Effort {
    long work;
    long pivots;

    private long workLimit;
    private long stepLimit;
    private long steps;

    void allow(long moreWork, long moreSteps) {
        workLimit = work + Math.min(moreWork, Long.MAX_VALUE - work);
        stepLimit = moreSteps;
        steps = 0;
    }

    /** The first few steps are always granted, so that a solve which is resumed often enough ends. */
    boolean takeStep() {
        return steps++ < 2 || (work < workLimit && steps <= stepLimit);
    }
}
