package org.javacat.search.strategy;

import org.javacat.search.branch.Searcher.Outcome;

/** Chooses what each run of a {@code Searcher} does. */
public interface Strategy {
    /**
     * Does one run, from the root.
     *
     * @param solved whether there is a best solution to stay near
     */
    Outcome run(boolean solved);

    /** Goes on from the solution of the last run to one that costs at most the ceiling, or asks for a restart. */
    default Outcome improve(long ceiling) {
        return Outcome.OUT_OF_CONFLICTS;
    }
}
