package org.javacat.automaton.column;

/** Gives the dive less and less of the work while it finds nothing, and ends a turn that takes too long. */
final class DiveBudget {
    private static final long FIRST_TURN_TICKS = 150_000_000;
    private static final double FADING = 0.85;
    private static final double LEAST_SHARE = 0.08;
    /** While its bound refutes nodes, it may be on the way to a proof. */
    private static final double LEAST_SHARE_OF_PROVER = 0.4;

    private double share = 1;
    private double credit;
    private long paidUntil;
    private long lastTick;
    private boolean hasRefuted;

    /** Times are in ticks of an engine's work. */
    boolean isDue(long now) {
        credit += share * (double) (now - paidUntil);
        paidUntil = now;
        return credit >= 0;
    }

    void begin(long now) {
        lastTick = now + Math.max(FIRST_TURN_TICKS, now / 2);
    }

    boolean isOverdue(long now) {
        return now > lastTick;
    }

    void noteRefutation() {
        hasRefuted = true;
    }

    void end(long now, boolean hasSolved) {
        double least = hasRefuted ? LEAST_SHARE_OF_PROVER : LEAST_SHARE;
        share = hasSolved ? 1 : least + (share - least) * FADING;
        credit = Math.min(credit, (double) now / 10) - (1 - share) * (double) (now - paidUntil);
        paidUntil = now;
        hasRefuted = false;
    }
}
