package org.javacat.automaton.table;

import java.util.Set;

/** A deterministic automaton with gains, given by code. Its steps change the state in place and return their gain. */
public interface StepFunction {
    /** The gain of a step, or of an end, that is not allowed. */
    long REJECT = Long.MAX_VALUE;

    long[] start();

    long item(long[] state, long value);

    /** The value is the earlier item. */
    long pair(long[] state, long value, long rise);

    long finish(long[] state);

    /** Adds each value that may be treated unlike the one below it. Returns false if that could be any value. */
    boolean addValueCuts(Set<Long> cuts);

    /** As {@link #addValueCuts}, for rises. */
    boolean addRiseCuts(Set<Long> cuts);

    /** Values with equal keys are treated alike, even across cuts. */
    default long valueKey(long value) {
        return value;
    }
}
