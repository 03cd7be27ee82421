package org.javacat.automaton.column;

import java.util.Arrays;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;

/** The paths of one sequence's network that the domains allow, and their exact weights at some prices. */
final class Paths {
    static final long NO_PATH = 1L << 61;
    private static final long FINITE_BELOW = NO_PATH / 2;

    final IntVar[] items;
    /** By layer. */
    final long[][] values;
    /** By layer, and one more. */
    final int[] firstSlot;

    final PathNetwork network;
    final ArcLabel[] labels;
    /** By slot: whether the item had the value when the domains were last read. */
    final boolean[] open;

    /** Counts the times that reading found a change. */
    long version;
    /** Arcs visited so far, or as much work. */
    long effort;

    private final boolean[] openAtRoot;
    /** The nodes that open arcs reach, layer by layer, and the labels of those arcs. */
    private final int[] liveNodes;

    private final int[] liveLabels;
    private int liveNodeCount;
    private int liveLabelCount;
    private int liveArcCount;
    private long liveVersion = -1;
    private final boolean[] reached;
    /** By label. */
    private final long[] weights;
    /** By node. */
    private final long[] toEnd;

    private long[] fromStart = {};

    Paths(IntVar[] items, long[][] values, int[] firstSlot, PathNetwork network, ArcLabel[] labels) {
        this.items = items;
        this.values = values;
        this.firstSlot = firstSlot;
        this.network = network;
        this.labels = labels;
        open = new boolean[firstSlot[items.length]];
        Arrays.fill(open, true);
        openAtRoot = open.clone();
        liveNodes = new int[network.nodeCount()];
        liveLabels = new int[labels.length];
        reached = new boolean[network.nodeCount()];
        weights = new long[labels.length];
        toEnd = new long[network.nodeCount()];
    }

    /** Returns whether some value has come back. */
    boolean readDomains(boolean atRoot) {
        boolean changed = false;
        boolean widened = false;
        for (int layer = 0, slot = 0; layer < items.length; layer++) {
            for (long value : values[layer]) {
                boolean has = items[layer].contains(value);
                changed |= has != open[slot];
                widened |= has && !open[slot];
                openAtRoot[slot] &= has || !atRoot;
                open[slot++] = has;
            }
        }
        version += changed ? 1 : 0;
        effort += 2L * open.length;
        return widened;
    }

    boolean admits(int[] slots) {
        for (int slot : slots) {
            if (!open[slot]) {
                return false;
            }
        }
        return true;
    }

    private void findLive() {
        liveVersion = version;
        liveLabelCount = 0;
        for (int label = 0; label < labels.length; label++) {
            weights[label] = open[labels[label].slot()] ? 0 : NO_PATH;
            liveLabels[liveLabelCount] = label;
            liveLabelCount += weights[label] == 0 ? 1 : 0;
        }
        int[] firstArc = network.firstArc;
        int count = 1;
        liveArcCount = 0;
        for (int i = 0; i < count; i++) {
            int node = liveNodes[i];
            reached[node] = false;
            liveArcCount += firstArc[node + 1] - firstArc[node];
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
                int head = network.heads[arc];
                if (weights[network.labels[arc]] == 0 && !reached[head]) {
                    reached[head] = true;
                    liveNodes[count++] = head;
                }
            }
        }
        liveNodeCount = count;
        effort += 2L * liveArcCount + labels.length;
    }

    /** The least weight of a path, or {@link #NO_PATH}. */
    long shortest(long[] prices) {
        if (liveVersion != version) {
            findLive();
        }
        for (int i = 0; i < liveLabelCount; i++) {
            weights[liveLabels[i]] = labels[liveLabels[i]].weight(prices);
        }
        int last = toEnd.length - 1;
        for (int i = liveNodeCount - 1; i >= 0; i--) {
            int node = liveNodes[i];
            toEnd[node] = node == last ? 0 : bestFrom(node);
        }
        effort += liveArcCount + 4L * liveLabelCount;
        return toEnd[0];
    }

    private long bestFrom(int node) {
        int[] arcLabels = network.labels;
        int[] heads = network.heads;
        long best = NO_PATH;
        for (int arc = network.firstArc[node], end = network.firstArc[node + 1]; arc < end; arc++) {
            best = Math.min(best, weights[arcLabels[arc]] + toEnd[heads[arc]]);
        }
        return best < FINITE_BELOW ? best : NO_PATH;
    }

    /** The slots of the path that {@link #shortest} has just found. Its effects are added to the totals. */
    int[] path(long[] prices, long[] totals) {
        int[] slots = new int[items.length];
        for (int layer = 0, node = 0; layer < slots.length; layer++) {
            int arc = network.firstArc[node];
            while (weights[network.labels[arc]] + toEnd[network.heads[arc]] != toEnd[node]) {
                arc++;
            }
            labels[network.labels[arc]].addTo(totals, prices);
            slots[layer] = labels[network.labels[arc]].slot();
            node = network.heads[arc];
        }
        return slots;
    }

    /** By slot: the least weight of a path through it, or {@link #NO_PATH}. */
    long[] through(long[] prices) {
        long[] raw = prepareWalk(prices);
        long[] through = new long[open.length];
        for (int layer = 0; layer < items.length; layer++) {
            weighSlots(layer, raw, through);
            advance(layer, raw, open);
        }
        return through;
    }

    /**
     * Says why every path weighs more than a limit. It walks from the start, and gives back each lost value that opens no
     * path within the limit. Returns the least weight that is left.
     */
    long explain(long[] prices, long limit, Premises why) {
        if (Arrays.equals(open, openAtRoot)) {
            return shortest(prices);
        }
        long[] raw = prepareWalk(prices);
        long[] through = new long[open.length];
        boolean[] allowed = new boolean[open.length];
        for (int layer = 0; layer < items.length; layer++) {
            weighSlots(layer, raw, through);
            int left = 0;
            for (int slot = firstSlot[layer]; slot < firstSlot[layer + 1]; slot++) {
                allowed[slot] = open[slot] || (openAtRoot[slot] && through[slot] > limit);
                left += allowed[slot] ? 1 : 0;
            }
            for (int slot = firstSlot[layer]; slot < firstSlot[layer + 1]; slot++) {
                if (!allowed[slot] && openAtRoot[slot] && left > 1) {
                    why.without(items[layer], values[layer][slot - firstSlot[layer]]);
                }
            }
            if (left == 1) {
                why.fixed(items[layer]);
            }
            advance(layer, raw, allowed);
        }
        return fromStart[fromStart.length - 1];
    }

    /** Finds the distances to the end from every node, and returns the weights of all labels, open or not. */
    private long[] prepareWalk(long[] prices) {
        long[] raw = new long[labels.length];
        for (int label = 0; label < raw.length; label++) {
            raw[label] = labels[label].weight(prices);
            weights[label] = open[labels[label].slot()] ? raw[label] : NO_PATH;
        }
        for (int node = toEnd.length - 2; node >= 0; node--) {
            toEnd[node] = bestFrom(node);
        }
        fromStart = fromStart.length == 0 ? new long[toEnd.length] : fromStart;
        Arrays.fill(fromStart, 1, fromStart.length, NO_PATH);
        effort += 3L * network.arcCount();
        return raw;
    }

    private void weighSlots(int layer, long[] raw, long[] through) {
        Arrays.fill(through, firstSlot[layer], firstSlot[layer + 1], NO_PATH);
        for (int node = network.firstNode[layer]; node < network.firstNode[layer + 1]; node++) {
            for (int arc = network.firstArc[node];
                    fromStart[node] < NO_PATH && arc < network.firstArc[node + 1];
                    arc++) {
                int label = network.labels[arc];
                long rest = toEnd[network.heads[arc]];
                if (rest < NO_PATH) {
                    int slot = labels[label].slot();
                    through[slot] = Math.min(through[slot], fromStart[node] + raw[label] + rest);
                }
            }
        }
    }

    private void advance(int layer, long[] raw, boolean[] allowed) {
        for (int node = network.firstNode[layer]; node < network.firstNode[layer + 1]; node++) {
            for (int arc = network.firstArc[node];
                    fromStart[node] < NO_PATH && arc < network.firstArc[node + 1];
                    arc++) {
                int label = network.labels[arc];
                if (allowed[labels[label].slot()]) {
                    int head = network.heads[arc];
                    fromStart[head] = Math.min(fromStart[head], fromStart[node] + raw[label]);
                }
            }
        }
    }
}
