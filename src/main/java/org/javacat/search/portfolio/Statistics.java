package org.javacat.search.portfolio;

/**
 * Counts over all workers. The variables and propagators are those that the first has made, in loading and since.
 *
 * @param nogoods all clauses that were learned
 * @param nogoodsKept those not yet forgotten
 */
public record Statistics(
        long solutions,
        long nodes,
        long failures,
        long restarts,
        long propagations,
        int peakDepth,
        long nogoods,
        long nogoodsKept,
        int intVariables,
        int boolVariables,
        int propagators) {
    public static final Statistics NONE = new Statistics(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** Of two searches of one model, the second of which began afresh, and which found so many solutions in all. */
    public Statistics followedBy(Statistics next, long allSolutions) {
        return new Statistics(
                allSolutions,
                nodes + next.nodes,
                failures + next.failures,
                restarts + next.restarts,
                propagations + next.propagations,
                Math.max(peakDepth, next.peakDepth),
                nogoods + next.nogoods,
                next.nogoodsKept,
                Math.max(intVariables, next.intVariables),
                Math.max(boolVariables, next.boolVariables),
                Math.max(propagators, next.propagators));
    }
}
