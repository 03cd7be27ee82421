package org.javacat.base;

import java.util.Locale;

/** A part of the solver that only makes it faster, and so can be switched off to see what it gains. */
public enum Technique {
    /** The linear relaxation, as a propagator. */
    RELAXATION,
    /** Inequalities that the relaxation adds to the model's own. */
    CUTS,
    /** Prices that bring the rows between sequences onto their graphs. */
    PRICES,
    /** Search that follows the values of a relaxation. */
    DIVES,
    /** Repairs a complete assignment, until there is a first solution. */
    LOCAL_SEARCH,
    NEIGHBOURHOODS,
    CORES,
    /** Clauses pass between threads. */
    SHARING,
    /** Overload checking and edge finding for {@code cumulative}. */
    ENERGY;

    /** As users spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
