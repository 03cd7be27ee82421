package org.javacat.constraints.graph;

import org.javacat.constraints.support.Choices;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;
import org.javacat.engine.Propagator;

/** A graph whose edges are chosen by literals. Nodes count from 0. An undirected edge is an arc each way. */
public final class EdgeGraph {
    final int nodeCount;
    final boolean directed;
    /** By edge. */
    final int[] chosen;
    // By arc. The first arcs are the edges, and any others their reverses in the same order.
    final int[] tail;
    final int[] head;
    // By node.
    final int[][] arcsOut;
    final int[][] arcsIn;

    public EdgeGraph(int nodeCount, int[] from, int[] to, int[] chosen, boolean directed) {
        this.nodeCount = nodeCount;
        this.directed = directed;
        this.chosen = chosen.clone();
        tail = new int[directed ? from.length : 2 * from.length];
        head = new int[tail.length];
        for (int arc = 0; arc < tail.length; arc++) {
            tail[arc] = (arc < from.length ? from : to)[edgeOf(arc)];
            head[arc] = (arc < from.length ? to : from)[edgeOf(arc)];
        }
        arcsOut = Choices.group(tail, nodeCount);
        arcsIn = Choices.group(head, nodeCount);
    }

    int edgeOf(int arc) {
        return arc < chosen.length ? arc : arc - chosen.length;
    }

    int literal(int arc) {
        return chosen[edgeOf(arc)];
    }

    /** Without directions, a node that is surely reached reaches the same nodes as the root. Returns one, or -1. */
    int standInForRoot(Engine engine, int[] reached) {
        for (int node = 0; !directed && node < nodeCount; node++) {
            if (engine.isTrue(reached[node])) {
                return node;
            }
        }
        return -1;
    }

    static void watch(Engine engine, int[] literals, boolean value, Propagator watcher) {
        for (int literal : literals) {
            engine.watchTrue(value ? literal : Lit.not(literal), watcher, Propagator.WAKE);
        }
    }
}
