package org.javacat.sequence;

import static org.javacat.sequence.LayeredGraph.FINITE_BELOW;

import java.util.Arrays;
import org.javacat.engine.Cells;
import org.javacat.engine.Engine;
import org.javacat.engine.Guide;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * The items spell a path of a layered graph that weighs no more than a variable. It raises that variable to the shortest
 * path, and removes every value that is on no path within its maximum. With negated weights it bounds from above.
 *
 * <p>It can also do so for several prefixes at once. Then it prunes by the prefix that another variable has chosen.
 */
final class ShortestPath extends Propagator implements Guide {
    /** Past this size a short explanation costs more than it saves. */
    private static final long EXPLAINED_NODES = 400_000;

    private static final int CELLS_PER_TICK = 12;

    // A payload is one of these, plus KINDS times a layer for the first and a slot for the others.
    private static final int WEIGHT = 0;
    private static final int VALUE = 1;
    private static final int BELOW = 2;
    private static final int ABOVE = 3;
    private static final int KINDS = 4;

    private final LayeredGraph graph;
    private final Layers layers;
    private final Distances distances;
    private final Pace pace;
    /** By last layer. */
    private final IntVar[] weights;

    private final IntVar length;
    /** The constraint always holds, but it is only worth propagating while this literal does. */
    private final int relevant;

    private final int[] prefixWeights;
    private final boolean[] possibleAtRoot;
    private @Nullable PathExplainer explainer;

    private final Cells cells;
    /** A cell for each layer, which gets a new number at each change and its old one back on backtracking. */
    private final int versions;

    private final long[] versionsRead;
    private long lastVersion;
    private long effortCounted;
    private boolean pruned;
    private int proposals;
    /** By layer: how many values its own pruning left, to tell that from news. */
    private final long[] sizeLeft;

    private final long[] prunedAt;

    /** The weights are those of the prefixes by length less one; only the possible lengths are read. */
    ShortestPath(Engine engine, LayeredGraph graph, IntVar[] weights, IntVar length, int relevant) {
        super(engine, Cost.GRAPH);
        this.graph = graph;
        this.weights = weights;
        this.length = length;
        this.relevant = relevant;
        layers = graph.layers;
        distances = new Distances(graph);
        pace = new Pace(graph.nodeCount());
        prefixWeights = new int[length.isFixed() ? 0 : layers.length()];
        possibleAtRoot = new boolean[layers.slotCount()];
        cells = engine.cells();
        versions = cells.allocate(layers.length(), -1);
        versionsRead = new long[layers.length()];
        sizeLeft = new long[layers.length()];
        prunedAt = new long[layers.length()];
        Arrays.fill(possibleAtRoot, true);
    }

    static ShortestPath whole(Engine engine, LayeredGraph graph, IntVar weight, int relevant) {
        IntVar[] weights = new IntVar[graph.layers.length()];
        weights[weights.length - 1] = weight;
        return new ShortestPath(engine, graph, weights, engine.constant(weights.length), relevant);
    }

    @Override
    protected void watch() {
        for (int layer = 0; layer < length.max(); layer++) {
            layers.items[layer].watchDomain(this, layer);
            if (length.contains(layer + 1L)) {
                weights[layer].watchMax(this, WAKE);
            }
        }
        length.watchFixed(this, WAKE);
        engine.watchTrue(relevant, this, WAKE);
    }

    @Override
    protected boolean changed(int layer, long distance) {
        cells.set(versions + layer, ++lastVersion);
        return engine.isTrue(relevant)
                && (prunedAt[layer] != engine.propagations() || sizeLeft[layer] != layers.items[layer].size());
    }

    @Override
    protected boolean propagate() {
        if (!engine.isTrue(relevant) || (engine.level() > 0 && pace.rests())) {
            return true;
        }
        pruned = false;
        readDomains();
        boolean holds = length.isFixed() ? boundAndPrune((int) length.min() - 1) : boundPrefixes();
        pace.ran(!holds, pruned);
        countEffort();
        return holds;
    }

    private void readDomains() {
        for (int layer = 0; layer < layers.length(); layer++) {
            if (cells.get(versions + layer) != versionsRead[layer]) {
                versionsRead[layer] = cells.get(versions + layer);
                distances.readDomain(layer);
                noteRootDomain(layer);
            }
        }
    }

    private void noteRootDomain(int layer) {
        for (int slot = layers.firstSlot[layer]; engine.level() == 0 && slot < layers.firstSlot[layer + 1]; slot++) {
            possibleAtRoot[slot] = layers.items[layer].contains(layers.values[slot]);
        }
    }

    private void countEffort() {
        engine.addWork((distances.sweep.effort - effortCounted + layers.length()) / CELLS_PER_TICK);
        effortCounted = distances.sweep.effort;
    }

    private boolean boundPrefixes() {
        distances.shortestPrefixes((int) length.max() - 1, prefixWeights);
        for (long size = length.min(); size != Long.MAX_VALUE; size = length.next(size)) {
            if (!bound((int) size - 1, prefixWeights[(int) size - 1])) {
                return false;
            }
        }
        return true;
    }

    private boolean bound(int last, int shortest) {
        long least = shortest >= FINITE_BELOW ? Long.MAX_VALUE : graph.trueWeight(shortest);
        return weights[last].setMin(least, lazily(last * KINDS + WEIGHT));
    }

    private boolean boundAndPrune(int last) {
        int shortest = distances.shortest(last);
        if (!bound(last, shortest)) {
            return false;
        }
        long slack = Math.min(FINITE_BELOW, (long) graph.weightLimit(weights[last].max()) - shortest);
        if (graph.nodeCount() > EXPLAINED_NODES && awaitsFirstProposal()) {
            return true;
        }
        distances.updateFromStart(last);
        for (int layer = 0; layer <= last; layer++) {
            if (distances.worstRegret(layer) > slack && !prune(layer, slack)) {
                return false;
            }
        }
        return true;
    }

    /** The first solution often ends the search, so a large graph waits for it before it pays for a second pass. */
    private boolean awaitsFirstProposal() {
        return proposals <= 1 && engine.guides().contains(this);
    }

    private boolean prune(int layer, long slack) {
        IntVar item = layers.items[layer];
        int[] alive = distances.alive;
        int low = layers.firstSlot[layer];
        int high = low + distances.aliveCount[layer] - 1;
        while (distances.regret[alive[low]] > slack) {
            low++;
        }
        while (distances.regret[alive[high]] > slack) {
            high--;
        }
        boolean holds = item.setMin(layers.values[alive[low]], lazily(alive[low] * KINDS + BELOW))
                && item.setMax(layers.values[alive[high]], lazily(alive[high] * KINDS + ABOVE));
        int left = 0;
        for (int at = low; holds && at <= high; at++) {
            if (distances.regret[alive[at]] > slack) {
                holds = item.remove(layers.values[alive[at]], lazily(alive[at] * KINDS + VALUE));
            } else {
                left++;
            }
        }
        noteRootDomain(layer);
        sizeLeft[layer] = left;
        prunedAt[layer] = engine.propagations();
        pruned = true;
        return holds;
    }

    @Override
    protected void explain(int payload, Premises why) {
        int kind = payload % KINDS;
        int index = payload / KINDS;
        if (kind == WEIGHT) {
            long limit = why.neededMin(weights[index]) - 1;
            explainLongerThan(new PathExplainer.Paths(index, -1, 0, 0), limit, why);
            return;
        }
        int layer = layers.layerOf(index);
        int last = (int) why.min(length) - 1;
        IntVar item = layers.items[layer];
        long min = kind == BELOW ? Long.MIN_VALUE : kind == ABOVE ? why.neededMax(item) + 1 : layers.values[index];
        long max = kind == ABOVE ? Long.MAX_VALUE : kind == BELOW ? why.neededMin(item) - 1 : layers.values[index];
        long limit = explainLongerThan(new PathExplainer.Paths(last, layer, min, max), why.max(weights[last]), why);
        why.atMost(weights[last], limit);
    }

    /** Returns the greatest limit for which the premises still suffice. */
    private long explainLongerThan(PathExplainer.Paths paths, long limit, Premises why) {
        if (graph.nodeCount() > EXPLAINED_NODES) {
            for (int layer = 0; layer <= paths.last(); layer++) {
                why.domainOf(layers.items[layer]);
            }
            return limit;
        }
        if (explainer == null) {
            explainer = new PathExplainer(graph, distances.sweep, possibleAtRoot);
        }
        int least = explainer.explain(paths, graph.weightLimit(limit), why);
        countEffort();
        return least >= FINITE_BELOW ? Long.MAX_VALUE : graph.trueWeight(least) - 1;
    }

    @Override
    public IntVar[] variables() {
        return layers.items;
    }

    @Override
    public int premise() {
        return relevant;
    }

    @Override
    public long[] propose() {
        if (!engine.isTrue(relevant)) {
            return new long[0];
        }
        proposals++;
        readDomains();
        long[] values = new long[distances.shortest(layers.length() - 1) >= FINITE_BELOW ? 0 : layers.length()];
        int[] slots = values.length == 0 ? new int[0] : distances.path();
        for (int layer = 0; layer < slots.length; layer++) {
            values[layer] = layers.values[slots[layer]];
        }
        countEffort();
        return values;
    }
}
