package org.javacat.automaton.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.base.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Labelled arcs, written out. Nodes are numbered layer by layer, and every path leads from the first node to the last.
 * Unlike a layered graph it holds no weights, so new prices cost just one pass.
 */
final class PathNetwork {
    /** By layer of nodes, and one more. The arcs that leave a layer give its item a value. */
    final int[] firstNode;
    /** By node, and one more. */
    final int[] firstArc;
    // By arc.
    final int[] heads;
    final int[] labels;

    /** Collects the nodes in their order. */
    static final class Builder {
        private final IntList firstNode = new IntList();
        private final IntList firstArc = new IntList();
        private final IntList heads = new IntList();
        private final IntList labels = new IntList();

        void beginLayer() {
            firstNode.add(firstArc.size());
        }

        void beginNode() {
            firstArc.add(heads.size());
        }

        void addArc(int label, int head) {
            labels.add(label);
            heads.add(head);
        }

        int nodeCount() {
            return firstArc.size();
        }

        int arcCount() {
            return heads.size();
        }

        /** Adds the last node. */
        PathNetwork finish() {
            beginLayer();
            beginNode();
            beginLayer();
            beginNode();
            return new PathNetwork(this);
        }
    }

    private PathNetwork(Builder built) {
        firstNode = built.firstNode.toArray();
        firstArc = built.firstArc.toArray();
        heads = built.heads.toArray();
        labels = built.labels.toArray();
    }

    int nodeCount() {
        return firstArc.length - 1;
    }

    int arcCount() {
        return heads.length;
    }

    /** The number of items. */
    int length() {
        return firstNode.length - 2;
    }

    /**
     * The starts of the paths, up to a length: without dead ends, and with one node for all that have the same future. Null
     * if there is no path.
     */
    @Nullable
    PathNetwork reduced(int length) {
        int[] rank = new int[nodeCount()];
        for (int node = nodeCount() - 2; node >= firstNode[length]; node--) {
            rank[node] = -1;
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                rank[node] = Math.max(rank[node], rank[heads[arc]]);
            }
        }
        IntList[] kept = new IntList[length];
        for (int layer = length - 1; layer >= 0; layer--) {
            kept[layer] = new IntList();
            Map<List<Integer>, Integer> known = new HashMap<>();
            for (int node = firstNode[layer]; node < firstNode[layer + 1]; node++) {
                List<Integer> future = new ArrayList<>();
                for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                    if (rank[heads[arc]] >= 0) {
                        future.add(labels[arc]);
                        future.add(rank[heads[arc]]);
                    }
                }
                Integer twin = future.isEmpty() ? Integer.valueOf(-1) : known.putIfAbsent(future, known.size());
                rank[node] = twin == null ? kept[layer].size() : twin;
                if (twin == null) {
                    kept[layer].add(node);
                }
            }
        }
        Builder reduced = new Builder();
        for (IntList nodes : kept) {
            reduced.beginLayer();
            int next = reduced.nodeCount() + nodes.size();
            for (int i = 0; i < nodes.size(); i++) {
                reduced.beginNode();
                for (int arc = firstArc[nodes.get(i)]; arc < firstArc[nodes.get(i) + 1]; arc++) {
                    if (rank[heads[arc]] >= 0) {
                        reduced.addArc(labels[arc], next + rank[heads[arc]]);
                    }
                }
            }
        }
        return rank[0] < 0 ? null : reduced.finish();
    }

    /**
     * The paths whose amounts, given by label, add up to within two limits. A node then knows the sum so far, until no
     * way on can break a limit. It is this network itself if that takes too many arcs.
     */
    PathNetwork limited(long[] amounts, long lower, long upper, int maxArcs) {
        long[] least = extremesToGo(amounts, 1);
        long[] most = extremesToGo(amounts, -1);
        long span = most[0] - least[0];
        boolean binds = least[0] < lower || most[0] > upper;
        if (!binds || least[0] > upper || most[0] < lower || (double) (span + 2) * nodeCount() > 16.0 * maxArcs) {
            return this;
        }
        // A sum is held as its excess over the least that reaches the node.
        int width = (int) span + 2;
        int safe = width - 1;
        long[] leastSoFar = leastFromStart(amounts);
        Builder product = new Builder();
        IntList layerNodes = new IntList();
        layerNodes.add(0);
        for (int layer = 0; layer < length(); layer++) {
            product.beginLayer();
            int base = firstNode[layer + 1];
            int next = product.nodeCount() + layerNodes.size();
            int[] numbers = new int[(firstNode[layer + 2] - base) * width];
            IntList nextNodes = new IntList();
            for (int i = 0; i < layerNodes.size(); i++) {
                product.beginNode();
                int node = firstNode[layer] + layerNodes.get(i) / width;
                int excess = layerNodes.get(i) % width;
                for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                    int head = heads[arc];
                    long sum = leastSoFar[node] + excess + amounts[labels[arc]];
                    boolean isSafe = excess == safe || (sum + least[head] >= lower && sum + most[head] <= upper);
                    if (isSafe || (sum + least[head] <= upper && sum + most[head] >= lower)) {
                        int key = (head - base) * width + (isSafe ? safe : (int) (sum - leastSoFar[head]));
                        if (numbers[key] == 0) {
                            numbers[key] = next + nextNodes.size();
                            nextNodes.add(key);
                        }
                        product.addArc(labels[arc], numbers[key]);
                    }
                }
            }
            if (product.arcCount() > maxArcs || nextNodes.isEmpty()) {
                return this;
            }
            layerNodes = nextNodes;
        }
        return product.finish();
    }

    /** By node: with the sign 1 the least that the amounts from there on add up to, and with -1 the greatest. */
    private long[] extremesToGo(long[] amounts, int sign) {
        long[] toGo = new long[nodeCount()];
        for (int node = nodeCount() - 2; node >= 0; node--) {
            long best = firstArc[node] == firstArc[node + 1] ? 0 : Long.MAX_VALUE;
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                best = Math.min(best, sign * (amounts[labels[arc]] + toGo[heads[arc]]));
            }
            toGo[node] = sign * best;
        }
        return toGo;
    }

    private long[] leastFromStart(long[] amounts) {
        long[] least = new long[nodeCount()];
        Arrays.fill(least, 1, least.length, Long.MAX_VALUE);
        for (int node = 0; node < nodeCount(); node++) {
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                least[heads[arc]] = Math.min(least[heads[arc]], least[node] + amounts[labels[arc]]);
            }
        }
        return least;
    }
}
