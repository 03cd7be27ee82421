package org.javacat.search;

/**
 * How to search.
 *
 * @param allSolutions go on after the first solution of a satisfaction problem; optimisation always reports every
 *     improvement
 * @param free the annotations are only advice
 * @param headStartMillis how long threads without a core to spare wait before they load
 */
public record SearchOptions(boolean allSolutions, boolean free, int threads, long seed, long headStartMillis) {
    /** Every thread starts at once. */
    public SearchOptions(boolean allSolutions, boolean free, int threads, long seed) {
        this(allSolutions, free, threads, seed, 0);
    }
}
