package org.javacat.sequence;

import java.util.Set;

/** A deterministic automaton with gains, given by code. Its steps change the state in place and return their gain. */
interface Machine {
    /** The gain of a step, or of an end, that is not allowed. */
    long REJECT = Long.MAX_VALUE;

    long[] start();

    /** The item is given by its index in the alphabet. */
    long item(long[] state, int symbol);

    /** The symbol is the earlier item. */
    long pair(long[] state, int symbol, long rise);

    long finish(long[] state);

    /** Symbols with equal keys are treated alike. */
    long symbolKey(int symbol);

    /** Adds each rise that may be treated unlike the one below it. Returns false if that could be any rise. */
    boolean addRiseCuts(Set<Long> cuts);
}
