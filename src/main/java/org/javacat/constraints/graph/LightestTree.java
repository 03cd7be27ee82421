package org.javacat.constraints.graph;

import java.util.Arrays;
import java.util.Comparator;
import org.javacat.advice.Guide;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;

/** Proposes the lightest spanning tree that keeps the decided edges, by Kruskal's algorithm. */
final class LightestTree implements Guide {
    private final EdgeGraph graph;
    /** The lightest first. */
    private final Integer[] edges;
    /** In the same order. */
    private final IntVar[] chosen;

    private final int[] parent;

    LightestTree(Engine engine, EdgeGraph graph, long[] weights) {
        this.graph = graph;
        edges = new Integer[weights.length];
        Arrays.setAll(edges, edge -> edge);
        Arrays.sort(edges, Comparator.comparingLong(edge -> weights[edge]));
        chosen = new IntVar[edges.length];
        Arrays.setAll(chosen, rank -> engine.asInt(graph.chosen[edges[rank]]));
        parent = new int[graph.nodeCount];
    }

    @Override
    public IntVar[] variables() {
        return chosen;
    }

    @Override
    public long[] propose() {
        Arrays.setAll(parent, node -> node);
        long[] values = new long[edges.length];
        for (int rank = 0; rank < edges.length; rank++) {
            if (chosen[rank].min() == 1) {
                values[rank] = 1;
                join(edges[rank]);
            }
        }
        for (int rank = 0; rank < edges.length; rank++) {
            if (!chosen[rank].isFixed() && join(edges[rank])) {
                values[rank] = 1;
            }
        }
        return values;
    }

    /** Returns whether the ends were apart. */
    private boolean join(int edge) {
        int one = top(graph.tail[edge]);
        int other = top(graph.head[edge]);
        parent[one] = other;
        return one != other;
    }

    private int top(int first) {
        int node = first;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }
}
