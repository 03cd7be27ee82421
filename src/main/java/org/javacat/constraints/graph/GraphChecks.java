package org.javacat.constraints.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.javacat.audit.Box;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;

/** For the audit: each check says that a box holds no graph of the shape that is wanted. */
final class GraphChecks {
    /** A set of nodes, and what is charged for entering it. */
    record Toll(int[] nodes, long amount) {}

    private GraphChecks() {}

    private static BitSet reach(int start, IntFunction<IntStream> neighbours) {
        BitSet seen = new BitSet();
        IntList open = new IntList();
        seen.set(start);
        for (open.add(start); !open.isEmpty(); ) {
            neighbours.apply(open.pop()).forEach(node -> {
                if (!seen.get(node)) {
                    seen.set(node);
                    open.add(node);
                }
            });
        }
        return seen;
    }

    /** Of two nodes that cannot be their own successors, one cannot reach the other. */
    static boolean circuitFallsApart(Box box, IntVar[] successors) {
        IntSet[] next = Arrays.stream(successors).map(box::values).toArray(IntSet[]::new);
        int[] visited = IntStream.range(0, next.length)
                .filter(node -> !next[node].contains(node))
                .toArray();
        if (visited.length == 0) {
            return false;
        }
        box.spend(2.0 * next.length * next.length);
        BitSet both = reach(visited[0], from -> IntStream.range(0, next.length).filter(next[from]::contains));
        both.and(reach(visited[0], to -> IntStream.range(0, next.length).filter(from -> next[from].contains(to))));
        return !Arrays.stream(visited).allMatch(both::get);
    }

    /** A forest has one edge fewer than nodes in each of its parts. */
    static boolean hasCycle(Box box, EdgeGraph graph) {
        BitSet seen = new BitSet();
        long room = graph.nodeCount;
        for (int node = 0; node < graph.nodeCount; node = seen.nextClearBit(node), room--) {
            seen.or(reach(
                    node,
                    from -> Arrays.stream(graph.arcsOut[from])
                            .filter(arc -> box.isTrue(graph.literal(arc)))
                            .map(arc -> graph.head[arc])));
        }
        return Arrays.stream(graph.chosen).filter(box::isTrue).count() > room;
    }

    /** No root reaches all the nodes that must be reached. */
    static boolean nodeIsCutOff(Box box, EdgeGraph graph, IntVar root, int[] reached) {
        // A root that a failed one reaches fails too.
        BitSet failed = new BitSet();
        for (long start : box.values(root).toArray()) {
            if (!failed.get((int) start) && !box.isFalse(reached[(int) start])) {
                box.spend(10.0 * graph.tail.length + graph.nodeCount);
                BitSet seen = reach(
                        (int) start,
                        from -> Arrays.stream(graph.arcsOut[from])
                                .filter(arc ->
                                        !box.isFalse(graph.literal(arc)) && !box.isFalse(reached[graph.head[arc]]))
                                .map(arc -> graph.head[arc]));
                if (IntStream.range(0, reached.length).allMatch(node -> seen.get(node) || !box.isTrue(reached[node]))) {
                    return false;
                }
                failed.or(seen);
            }
        }
        return true;
    }

    /**
     * A bound on the weight of edges that lead from a source to all the nodes that must be reached. They enter each set
     * that has such a node but not the source, so any tolls on those sets can be moved from the edges into a constant.
     */
    static long leastWeight(Box box, EdgeGraph graph, int source, int[] reached, long[] weights, List<Toll> tolls) {
        long least = 0;
        long[] refunds = new long[graph.tail.length];
        for (Toll toll : tolls) {
            BitSet inside = new BitSet();
            Arrays.stream(toll.nodes).forEach(inside::set);
            if (toll.amount > 0 && !inside.get(source) && inside.stream().anyMatch(node -> box.isTrue(reached[node]))) {
                least += toll.amount;
                for (int node = inside.nextSetBit(0); node >= 0; node = inside.nextSetBit(node + 1)) {
                    box.spend(graph.arcsIn[node].length);
                    for (int arc : graph.arcsIn[node]) {
                        refunds[arc] += inside.get(graph.tail[arc]) ? 0 : toll.amount;
                    }
                }
            }
        }
        for (int edge = 0; edge < weights.length; edge++) {
            long net = weights[edge] - Math.max(refunds[edge], graph.directed ? 0 : refunds[edge + weights.length]);
            least += box.isTrue(graph.chosen[edge]) || (net < 0 && !box.isFalse(graph.chosen[edge])) ? net : 0;
        }
        return least;
    }
}
