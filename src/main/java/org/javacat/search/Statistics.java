package org.javacat.search;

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
        int propagators) {}
