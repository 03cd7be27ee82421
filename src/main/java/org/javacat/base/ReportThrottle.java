package org.javacat.base;

/** Spaces out reports: often at first, and later once a second. */
public final class ReportThrottle {
    private static final long LEAST_NANOS = 50_000_000;
    private static final long MOST_NANOS = 1_000_000_000;
    /** In between, a report waits for this part of the time so far. */
    private static final int PARTS = 20;

    private long dueAt;

    /** Whether a report may be made so long after the start. If so, the next one has to wait. */
    public boolean admits(long elapsedNanos) {
        if (elapsedNanos < dueAt) {
            return false;
        }
        dueAt = elapsedNanos + Math.max(LEAST_NANOS, Math.min(MOST_NANOS, elapsedNanos / PARTS));
        return true;
    }
}
