package org.javacat.search.strategy;

import org.javacat.engine.IntVar;
import org.javacat.search.branch.Searcher.Outcome;

/** Says how much more than an improvement to ask of an objective that creeps: ever more while solutions keep coming. */
final class ObjectiveProbing {
    /** A gain is tiny if more than this many like it would fit in what is left of a wide range. */
    private static final int GAINS = 1024;

    /** This many tiny gains in a row are creeping. */
    private static final int STREAK = 16;

    private static final int RETREAT = 8;

    private final IntVar cost;
    private long lastMax;
    private long lastMin;
    private int streak;
    private long extra;

    ObjectiveProbing(IntVar cost) {
        this.cost = cost;
        lastMax = cost.max();
        lastMin = cost.min();
    }

    /** At the root, before a run. Zero means nothing more. */
    long extra() {
        long gain = lastMax - cost.max();
        long range = cost.max() - cost.min();
        lastMax = cost.max();
        lastMin = cost.min();
        if (gain > 0 && extra == 0) {
            streak = isTiny(gain, range) ? streak + 1 : 0;
            extra = streak >= STREAK ? 2 * gain : 0;
        }
        extra = Math.min(extra, range / 2);
        return extra;
    }

    private static boolean isTiny(long gain, long range) {
        return range > IntVar.WIDE && gain < range / GAINS;
    }

    /** Hears of a new ceiling, away from the root. Unless its gain is fair, {@link #extra()} must deal with it. */
    boolean isFairGain(long ceiling) {
        if (isTiny(lastMax - ceiling, ceiling - lastMin)) {
            return false;
        }
        lastMax = ceiling;
        streak = 0;
        return true;
    }

    /** After a run that asked for more. One that was refuted has cut the range, so the next will bisect. */
    void note(Outcome outcome) {
        streak = 0;
        extra = outcome == Outcome.SOLUTION ? 2 * extra : outcome == Outcome.OUT_OF_CONFLICTS ? extra / RETREAT : extra;
    }
}
