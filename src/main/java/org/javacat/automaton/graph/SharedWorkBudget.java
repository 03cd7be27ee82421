package org.javacat.automaton.graph;

/**
 * The work that some graphs share. Where each knows only a small part of the rules, it is learning that must join those
 * parts, and however often the graphs prune they must leave it most of the time.
 */
public final class SharedWorkBudget {
    /** The graphs may do one part of the work in this many. */
    private static final long PARTS = 4;

    private long spent;

    boolean isUsedUp(long allWork) {
        return spent > allWork / PARTS;
    }

    void spend(long work) {
        spent += work;
    }
}
