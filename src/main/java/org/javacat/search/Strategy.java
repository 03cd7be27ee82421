package org.javacat.search;

import org.javacat.search.Searcher.Outcome;

/** Chooses what each run of a {@link Searcher} does. */
interface Strategy {
    /**
     * Does one run, from the root.
     *
     * @param solved whether there is a best solution to stay near
     */
    Outcome run(boolean solved);
}
