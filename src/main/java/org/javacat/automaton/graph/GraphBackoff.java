package org.javacat.automaton.graph;

/** Lets a graph rest for more and more of its turns while its runs infer nothing. Small graphs never rest. */
final class GraphBackoff {
    private static final long SMALL_NODES = 300;
    private static final long LARGE_NODES = 20_000;
    private static final int PATIENCE = 4;
    private static final int MAX_IDLE_RUNS = 256;

    private int idleRuns;
    private long turnsToRest;

    boolean rests() {
        return turnsToRest-- > 0;
    }

    void ran(long nodes, boolean failed, boolean pruned) {
        idleRuns = failed ? 0 : pruned ? idleRuns / 2 : Math.min(MAX_IDLE_RUNS, idleRuns + 1);
        turnsToRest = nodes <= SMALL_NODES ? 0 : idleRuns * (1 + nodes / LARGE_NODES) / PATIENCE;
    }
}
