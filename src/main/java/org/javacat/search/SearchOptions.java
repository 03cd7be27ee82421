package org.javacat.search;

import org.javacat.base.Techniques;

/**
 * How to search.
 *
 * @param allSolutions go on after the first solution of a satisfaction problem; optimisation always reports every
 *     improvement
 * @param free the annotations are only advice
 */
public record SearchOptions(boolean allSolutions, boolean free, int threads, long seed, Techniques techniques) {
    public SearchOptions(boolean allSolutions, boolean free, int threads, long seed) {
        this(allSolutions, free, threads, seed, new Techniques());
    }
}
