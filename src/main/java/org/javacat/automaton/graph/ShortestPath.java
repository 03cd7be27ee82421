package org.javacat.automaton.graph;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.automaton.graph.PathExplainer.Paths;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.javacat.engine.ReversibleLongs;
import org.jspecify.annotations.Nullable;

/**
 * The items spell a path of a layered graph that weighs no more than a variable. It raises that variable to the shortest
 * path, and removes the values that are on no path within its maximum. With negated weights it bounds from above.
 *
 * <p>It can also do so for several prefixes at once. Then it prunes by the prefix that another variable has chosen.
 */
public final class ShortestPath extends Propagator implements Checkable {
    /** Each value that goes from inside a domain takes a literal, so more than these stay. */
    private static final int MAX_HOLES = 256;

    /** An item is not narrowed by less than one part in this many, or graphs and sums could creep in turns. */
    private static final int LEAST_SHARE = 64;

    private static final long BATCHED_NODES = 20_000;
    private static final int BATCHES = 8;

    // A payload is one of these, plus KINDS times an index of the holes for the last and a layer for the others.
    private static final int WEIGHT = 0;
    private static final int BELOW = 1;
    private static final int ABOVE = 2;
    private static final int HOLE = 3;
    private static final int KINDS = 4;

    private final IntVar[] items;
    /** By layer: the next item less this one, where the model has that as a variable. */
    private final @Nullable IntVar[] rises;

    private final Distances distances;
    private final PathExplainer explainer;
    private final GraphBackoff backoff = new GraphBackoff();
    /** By last layer. */
    private final IntVar[] weights;

    private final IntVar length;
    private final IntSet firstLengths;
    /** The constraint always holds, but it is only worth propagating while this literal does. */
    private final int relevant;

    private final long[] prefixWeights;

    private final ReversibleLongs cells;
    /** A cell for each layer, which gets a new number at each change and its old one back on backtracking. */
    private final int versions;

    private final long[] versionsRead;
    private final long[] versionsPropagated;
    private long lastVersion;
    private int turnsWaited;

    /** The layer and the value of each hole that it has made on this branch. A cell holds the length in use. */
    private long[] holes = new long[2];

    private final int holesEnd;
    private @Nullable SharedWorkBudget allowance;
    private long effortCounted;
    private boolean pruned;
    private int proposalsToWaitFor;
    /** By layer: how many values its own pruning left, to tell that from news. */
    private final long[] sizeLeft;

    private final long[] prunedAt;

    private ShortestPath(
            Engine engine,
            LayeredGraph graph,
            @Nullable IntVar[] rises,
            IntVar[] weights,
            IntVar length,
            int relevant) {
        super(engine, Cost.GRAPH);
        items = graph.layers.items;
        this.rises = rises;
        this.weights = weights;
        this.length = length;
        firstLengths = length.toSet();
        this.relevant = relevant;
        distances = graph.distances();
        explainer = new PathExplainer(distances, rises);
        prefixWeights = new long[length.isFixed() ? 0 : items.length];
        cells = engine.cells();
        versions = cells.allocate(items.length, -1);
        holesEnd = cells.allocate(1, 0);
        versionsRead = new long[items.length];
        versionsPropagated = new long[items.length];
        sizeLeft = new long[items.length];
        prunedAt = new long[items.length];
    }

    public static ShortestPath post(
            Engine engine, LayeredGraph graph, @Nullable IntVar[] rises, IntVar weight, int relevant) {
        IntVar[] weights = new IntVar[graph.length()];
        weights[weights.length - 1] = weight;
        ShortestPath path = new ShortestPath(engine, graph, rises, weights, engine.constant(weights.length), relevant);
        engine.post(path);
        return path;
    }

    /** The graph is of one table. The weights are those of the prefixes by length less one, for the possible lengths. */
    public static void postPrefixes(Engine engine, LayeredGraph graph, IntVar[] weights, IntVar length) {
        engine.post(new ShortestPath(engine, graph, new IntVar[graph.length()], weights, length, Lit.TRUE));
    }

    @Override
    protected void watch() {
        for (int layer = 0; layer < length.max(); layer++) {
            items[layer].watchDomain(this, layer);
            IntVar rise = rises[layer];
            if (rise != null) {
                rise.watchBounds(this, items.length + layer);
            }
            if (length.contains(layer + 1L)) {
                weights[layer].watchMax(this, WAKE);
            }
        }
        length.watchFixed(this, WAKE);
        engine.watchTrue(relevant, this, WAKE);
    }

    @Override
    protected boolean changed(int tag, long distance) {
        int layer = tag % items.length;
        cells.set(versions + layer, ++lastVersion);
        if (!engine.isTrue(relevant)) {
            return false;
        }
        IntVar rise = rises[layer];
        if (tag >= items.length && rise != null) {
            return rise.min()
                            > Math.max(distances.corridor.riseMin()[layer], items[layer + 1].min() - items[layer].max())
                    || rise.max()
                            < Math.min(
                                    distances.corridor.riseMax()[layer], items[layer + 1].max() - items[layer].min());
        }
        return prunedAt[layer] != engine.propagations() || sizeLeft[layer] != items[layer].size();
    }

    @Override
    protected boolean propagate() {
        if (!engine.isTrue(relevant)
                || (engine.level() > 0
                        && (engine.isRestRequested()
                                || (allowance != null && allowance.isUsedUp(engine.work()))
                                || backoff.rests()
                                || awaitsMoreNews()
                                || isLargeAndSettled()))) {
            return true;
        }
        pruned = false;
        turnsWaited = 0;
        readDomains();
        boolean holds = length.isFixed() ? boundAndPrune((int) length.min() - 1) : boundPrefixes();
        System.arraycopy(versionsRead, 0, versionsPropagated, 0, items.length);
        backoff.ran(distances.size(), !holds, pruned);
        countEffort();
        return holds;
    }

    /** Search fixes items one at a time, and a sweep over many pieces after each would take most of its time. */
    private boolean awaitsMoreNews() {
        if (!(distances instanceof PieceDistances) || distances.size() < BATCHED_NODES) {
            return false;
        }
        int changed = 0;
        for (int layer = 0; layer < items.length; layer++) {
            changed += cells.get(versions + layer) == versionsPropagated[layer] ? 0 : 1;
        }
        return changed * BATCHES < items.length && turnsWaited++ < BATCHES;
    }

    private boolean isLarge() {
        return distances.size() > PathExplainer.EXPLAINED_NODES;
    }

    /** Other constraints enforce all that a graph says, so checking a whole path again would only cost time. */
    private boolean isLargeAndSettled() {
        boolean settled = isLarge() && length.isFixed() && weights[(int) length.min() - 1].isFixed();
        for (int layer = items.length - 1; settled && layer >= 0; layer--) {
            settled = items[layer].isFixed();
        }
        return settled;
    }

    private void readDomains() {
        for (int layer = 0; layer < items.length; layer++) {
            if (cells.get(versions + layer) != versionsRead[layer]) {
                versionsRead[layer] = cells.get(versions + layer);
                IntSet values = items[layer].toSet();
                distances.restrict(layer, values);
                IntVar rise = rises[layer];
                if (rise != null) {
                    distances.restrictRise(layer, rise.min(), rise.max());
                }
                if (engine.level() == 0) {
                    explainer.atRoot.values()[layer] = values;
                    explainer.atRoot.riseMin()[layer] = distances.corridor.riseMin()[layer];
                    explainer.atRoot.riseMax()[layer] = distances.corridor.riseMax()[layer];
                }
            }
        }
    }

    private void countEffort() {
        long work = (distances.effort() - effortCounted + items.length) / Distances.CELLS_PER_TICK;
        engine.addWork(work);
        if (allowance != null && engine.level() > 0) {
            allowance.spend(work);
        }
        effortCounted = distances.effort();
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

    private boolean bound(int last, long shortest) {
        return weights[last].setMin(shortest, lazily(last * KINDS + WEIGHT));
    }

    private boolean boundAndPrune(int last) {
        if (!bound(last, distances.shortest(last))) {
            return false;
        }
        if (proposalsToWaitFor > 0 && isLarge()) {
            return true;
        }
        long limit = weights[last].max();
        distances.updateFromStart(last);
        for (int layer = 0; layer <= last; layer++) {
            IntSet kept = distances.within(layer, limit);
            if (kept != null && !prune(layer, kept)) {
                return false;
            }
        }
        return true;
    }

    private boolean prune(int layer, IntSet kept) {
        IntVar item = items[layer];
        if (kept.isEmpty()) {
            return item.setMin(item.max() + 1, lazily(layer * KINDS + BELOW));
        }
        IntSet read = distances.corridor.values()[layer];
        IntSet left = read.intersect(IntSet.range(kept.min(), kept.max()));
        IntSet inside = left.size() - kept.size() <= MAX_HOLES ? left.minus(kept) : IntSet.EMPTY;
        long remaining = left.size() - inside.size();
        if (read.size() - remaining <= read.size() / LEAST_SHARE) {
            return true;
        }
        boolean holds = item.setMin(kept.min(), lazily(layer * KINDS + BELOW))
                && item.setMax(kept.max(), lazily(layer * KINDS + ABOVE));
        for (long value = inside.ceiling(kept.min()); holds && value < kept.max(); value = inside.ceiling(value + 1)) {
            holds = item.remove(value, lazily(noteHole(layer, value) * KINDS + HOLE));
        }
        if (holds && engine.level() == 0) {
            explainer.atRoot.values()[layer] = item.toSet();
        }
        sizeLeft[layer] = remaining;
        prunedAt[layer] = engine.propagations();
        pruned = true;
        return holds;
    }

    private int noteHole(int layer, long value) {
        int index = (int) cells.get(holesEnd);
        holes = index == holes.length ? Arrays.copyOf(holes, 2 * index) : holes;
        holes[index] = layer;
        holes[index + 1] = value;
        cells.set(holesEnd, engine.level() == 0 ? 0 : index + 2);
        return index;
    }

    @Override
    protected void explain(int payload, Premises why) {
        long effortBefore = distances.effort();
        int kind = payload % KINDS;
        int index = payload / KINDS;
        if (kind == WEIGHT) {
            explainer.explain(new Paths(index, -1, 0, 0), why.neededMin(weights[index]) - 1, why);
        } else {
            int last = (int) why.min(length) - 1;
            Paths paths =
                    switch (kind) {
                        case BELOW -> new Paths(last, index, Long.MIN_VALUE, why.neededMin(items[index]) - 1);
                        case ABOVE -> new Paths(last, index, why.neededMax(items[index]) + 1, Long.MAX_VALUE);
                        default -> new Paths(last, (int) holes[index], holes[index + 1], holes[index + 1]);
                    };
            why.atMost(weights[last], explainer.explain(paths, why.max(weights[last]), why));
        }
        if (why.isForTracer()) {
            effortCounted += distances.effort() - effortBefore;
        } else {
            countEffort();
        }
    }

    /** Below the root it then runs only while this lasts, unless it is null. */
    public void drawOn(@Nullable SharedWorkBudget shared) {
        allowance = shared;
    }

    /** The first solution often ends the search, so a large graph then waits for it before it pays for a second pass. */
    public void willPropose() {
        proposalsToWaitFor = 2;
    }

    /** The values of a shortest path now, or none. */
    public long[] propose() {
        if (!engine.isTrue(relevant)) {
            return new long[0];
        }
        proposalsToWaitFor = Math.max(0, proposalsToWaitFor - 1);
        readDomains();
        long[] values = distances.shortest(items.length - 1) == Distances.NO_PATH ? new long[0] : distances.path();
        countEffort();
        return values;
    }

    public Distances distances() {
        return distances;
    }

    @Override
    public boolean rulesOut(Box box) {
        return new PathCheck(distances.graph, box).isTooHeavy(rises, weights, firstLengths);
    }
}
