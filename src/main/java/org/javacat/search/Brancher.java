package org.javacat.search;

/** A source of decisions. */
interface Brancher {
    /** Fills in something undecided, or returns false if it has nothing left to decide. */
    boolean choose(Decision decision);
}
