package org.javacat.automaton.graph;

import org.javacat.automaton.graph.GraphBudget.Storage;

/** Budgets that force each way in which graphs can run. */
public enum Budgets {
    USUAL(Storage.FASTEST, 1 << 24, 4096, 20_000),
    ARRAYS(Storage.ARRAYS, 1 << 24, 4096, 20_000),
    PIECES(Storage.PIECES, 1 << 24, 4096, 20_000),
    FEW_PIECES(Storage.PIECES, 1 << 24, 2, 20_000),
    FEW_NODES(Storage.FASTEST, 10_000, 4096, 20_000),
    STARVED(Storage.PIECES, 150, 1, 12);

    private final Storage storage;
    private final long nodes;
    private final int pieces;
    private final int cases;

    Budgets(Storage storage, long nodes, int pieces, int cases) {
        this.storage = storage;
        this.nodes = nodes;
        this.pieces = pieces;
        this.cases = cases;
    }

    public GraphBudget budget() {
        return new GraphBudget(storage, nodes, pieces, cases);
    }
}
