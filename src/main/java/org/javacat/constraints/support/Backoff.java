package org.javacat.constraints.support;

import org.javacat.engine.Engine;

/** Lets a redundant propagator sit out more and more turns while its runs infer nothing. */
public final class Backoff {
    private static final int IDLE_RUNS_PER_SKIP = 16;
    private static final int MOST_SKIPS = 100;

    private final Engine engine;
    private final boolean enabled;
    private int idleRuns;
    private int skipped;

    public Backoff(Engine engine, boolean enabled) {
        this.engine = engine;
        this.enabled = enabled;
    }

    /** Whether to sit this turn out. If not, the run counts as idle until {@link #paidOff()}. */
    public boolean skips() {
        if (!enabled || engine.level() == 0) {
            return false;
        }
        if (skipped++ < idleRuns / IDLE_RUNS_PER_SKIP) {
            return true;
        }
        skipped = 0;
        idleRuns = Math.min(idleRuns + 1, IDLE_RUNS_PER_SKIP * MOST_SKIPS);
        return false;
    }

    public void paidOff() {
        idleRuns /= 2;
    }
}
