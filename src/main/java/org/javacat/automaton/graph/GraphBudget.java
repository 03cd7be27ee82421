package org.javacat.automaton.graph;

/**
 * How large graphs may grow. Past any of these they relax, and still give a bound and a path.
 *
 * @param nodes of a graph that carries the objective
 * @param pieces of one function, be it a distance or the cost of a step
 * @param cases into which the constraints on one item or two neighbours may split
 */
public record GraphBudget(Storage storage, long nodes, int pieces, int cases) {
    private static final long MAX_NODES = 1 << 24;
    /** Two directions of four bytes a node, in a few graphs, must leave most of the heap free. */
    private static final long HEAP_BYTES_PER_NODE = 64;

    /** How distances are held. Arrays give way to pieces where they cannot hold the values or the weights. */
    public enum Storage {
        FASTEST,
        ARRAYS,
        PIECES
    }

    public static GraphBudget forThisHeap() {
        long nodes = Math.min(MAX_NODES, Long.highestOneBit(Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_NODE));
        return new GraphBudget(Storage.FASTEST, nodes, 4096, 20_000);
    }
}
