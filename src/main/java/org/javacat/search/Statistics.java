package org.javacat.search;

/** Counts over all workers; the sizes of the problem are those of one. */
public record Statistics(
        long solutions,
        long nodes,
        long failures,
        long restarts,
        long propagations,
        int peakDepth,
        int nogoods,
        int intVariables,
        int boolVariables,
        int propagators) {}
