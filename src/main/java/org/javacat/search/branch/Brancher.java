package org.javacat.search.branch;

/** A source of decisions. */
public interface Brancher {
    /** Fills in something undecided, or returns false if it has nothing left to decide. */
    boolean choose(Decision decision);
}
