package org.javacat.automaton.graph;

import java.util.Arrays;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/**
 * Shortest distances in a graph, within a corridor that can change. They are brought up to date on demand, and only as
 * far as a change does more than shift them. If {@link #isRelaxed()}, they may be too short, but are never too long.
 */
public abstract class Distances {
    public static final long NO_PATH = Long.MAX_VALUE;

    /** The {@link #effort} that counts as one tick of an engine's work. */
    public static final int CELLS_PER_TICK = 12;

    final LayeredGraph graph;
    final PathDomains corridor;
    // By layer.
    final boolean[] staleFromStart;
    final boolean[] staleToEnd;
    /** What {@link #within} keeps of a layer is out of date. */
    final boolean[] staleThrough;

    /** The layer at which paths end. */
    int last = -1;

    Distances(LayeredGraph graph) {
        this.graph = graph;
        corridor = graph.layers.whole();
        staleToEnd = new boolean[graph.length()];
        Arrays.fill(staleToEnd, true);
        staleFromStart = staleToEnd.clone();
        staleThrough = staleToEnd.clone();
    }

    /** The values must be some of those that the graph has, and at least one. */
    public void restrict(int layer, IntSet values) {
        if (!values.equals(corridor.values()[layer])) {
            corridor.values()[layer] = values;
            staleThrough[layer] = true;
            Arrays.fill(staleFromStart, layer, Math.min(layer + 2, graph.length()), true);
            Arrays.fill(staleToEnd, Math.max(layer - 1, 0), layer + 1, true);
        }
    }

    /** Limits the rise from a layer to the next. */
    public final void restrictRise(int layer, long min, long max) {
        if (min != corridor.riseMin()[layer] || max != corridor.riseMax()[layer]) {
            corridor.riseMin()[layer] = min;
            corridor.riseMax()[layer] = max;
            staleFromStart[layer + 1] = true;
            staleToEnd[layer] = true;
        }
    }

    /** The weight of the shortest path that ends at a layer, or {@link #NO_PATH}. */
    public final long shortest(int lastLayer) {
        if (lastLayer != last) {
            last = lastLayer;
            Arrays.fill(staleToEnd, true);
        }
        return updateToEnd();
    }

    /** Returns the weight of the shortest path. */
    abstract long updateToEnd();

    abstract void updateFromStart(int lastLayer);

    /** Fills in, for each layer up to one, the weight of the shortest path that ends there. */
    abstract void shortestPrefixes(int lastLayer, long[] weights);

    /** The values of the path that {@link #shortest} has just found. */
    public final long[] path() {
        return pathFrom(new long[0], 0);
    }

    /** After {@link #shortest} has found a path: the best one that starts with some values, or none. */
    public abstract long[] pathFrom(long[] start, int count);

    /** A layer's values that lie on a path within a limit, or null if all do. Both directions must be current. */
    abstract @Nullable IntSet within(int layer, long limit);

    /**
     * Finds which of the values that are possible, but not present, must stay out for every path to exceed a limit.
     * After Gange, Stuckey and Van Hentenryck (2013): it finds the distances to the end over the present values, then
     * walks from the start and gives back every value that opens no short path. With a needed value beyond the present
     * ones, all those further out stay out too.
     *
     * @param needed filled in for each layer up to the last
     * @return the least weight that is left
     */
    abstract long findNeeded(PathDomains possible, IntSet[] present, int lastLayer, long limit, IntSet[] needed);

    /** What is left of a layer's possible values once the needed ones are kept out. */
    static IntSet givenBack(IntSet possible, IntSet present, IntSet needed) {
        if (needed.isEmpty()) {
            return possible;
        }
        return possible.minus(needed)
                .intersect(IntSet.range(needed.floor(present.min()) + 1, needed.ceiling(present.max()) - 1));
    }

    /** Whether a budget has made some distance too short. */
    public abstract boolean isRelaxed();

    /** What one sweep costs, in nodes of an array. */
    public abstract long size();

    /** Cells of an array visited so far, or as much work. */
    public abstract long effort();
}
