package org.javacat.automaton.graph;

import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.jspecify.annotations.Nullable;

/** Explains why no path of a graph is short enough, by few bounds and removed values. */
final class PathExplainer {
    /** Past this size a short explanation costs more than it saves. */
    static final long EXPLAINED_NODES = 400_000;

    private final Distances distances;
    private final IntVar[] items;
    private final @Nullable IntVar[] rises;
    /** What was possible when the graph last ran at the root. */
    final PathDomains atRoot;

    PathExplainer(Distances distances, @Nullable IntVar[] rises) {
        this.distances = distances;
        this.rises = rises;
        items = distances.graph.layers.items;
        atRoot = distances.graph.layers.whole();
    }

    /** The paths in question: they end at a layer, and at another one, or at -1, they take a value in a range. */
    record Paths(int last, int layer, long min, long max) {}

    /** Adds the premises that make all these paths exceed a limit. Returns the greatest limit for which they suffice. */
    long explain(Paths paths, long limit, Premises why) {
        PathDomains possible = atRoot.copy();
        for (int layer = 0; layer < paths.last; layer++) {
            explainRise(layer, possible, why);
        }
        if (distances.size() <= EXPLAINED_NODES) {
            IntSet[] present = new IntSet[paths.last + 1];
            for (int layer = 0; layer < present.length; layer++) {
                present[layer] = why.toSet(items[layer]);
            }
            if (paths.layer >= 0) {
                possible.values()[paths.layer] =
                        possible.values()[paths.layer].intersect(IntSet.range(paths.min, paths.max));
            }
            IntSet[] needed = new IntSet[present.length];
            long least = distances.findNeeded(possible, present, paths.last, limit, needed);
            // A relaxed graph need not find its bound again over more values.
            if (least > limit) {
                for (int layer = 0; layer < present.length; layer++) {
                    keepOut(items[layer], present[layer], needed[layer], why);
                }
                return least == Distances.NO_PATH ? least : least - 1;
            }
        }
        for (int layer = 0; layer <= paths.last; layer++) {
            why.domainOf(items[layer]);
        }
        return limit;
    }

    /** A bound on a rise is named only if the bounds of its two items do not imply it. */
    private void explainRise(int layer, PathDomains possible, Premises why) {
        IntVar rise = rises[layer];
        if (rise == null) {
            return;
        }
        if (why.min(rise) > why.min(items[layer + 1]) - why.max(items[layer])) {
            possible.riseMin()[layer] = why.min(rise);
            why.minOf(rise);
        }
        if (why.max(rise) < why.max(items[layer + 1]) - why.min(items[layer])) {
            possible.riseMax()[layer] = why.max(rise);
            why.maxOf(rise);
        }
    }

    /** One bound stands for all the needed values beyond it. */
    private static void keepOut(IntVar item, IntSet present, IntSet needed, Premises why) {
        if (needed.isEmpty()) {
            return;
        }
        for (long hole = needed.ceiling(present.min()); hole < present.max(); hole = needed.ceiling(hole + 1)) {
            why.without(item, hole);
        }
        why.atLeast(item, needed.floor(present.min()) + 1).atMost(item, needed.ceiling(present.max()) - 1);
    }
}
