package org.javacat.sequence;

import static org.javacat.sequence.LayeredGraph.INFINITE;

import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.sequence.Sweep.Front;

/**
 * Explains why no path is short enough, by few removed values. After Gange, Stuckey and Van Hentenryck (2013): it finds
 * the distances to the end as they were, then walks from the start and gives back every value that opens no short path.
 */
final class PathExplainer {
    private final Layers layers;
    private final int states;
    private final Sweep sweep;
    private final int[] toEnd;
    /** By slot: whether the value is possible at the root. */
    private final boolean[] possible;

    private final boolean[] present;
    private final boolean[] needed;
    private Front source;
    private Front target;

    PathExplainer(LayeredGraph graph, Sweep sweep, boolean[] possibleAtRoot) {
        layers = graph.layers;
        states = graph.states;
        this.sweep = sweep;
        possible = possibleAtRoot;
        toEnd = new int[layers.slotCount() * states];
        present = new boolean[layers.slotCount()];
        needed = new boolean[layers.width];
        source = new Front(graph);
        target = new Front(graph);
    }

    /** The paths in question: they end at a layer, and at another one, or at none, they take a value in a range. */
    record Paths(int last, int layer, long min, long max) {}

    /** Adds the removals that make all these paths exceed a limit, and returns the least weight that they leave. */
    int explain(Paths paths, int limit, Premises why) {
        findDistancesToEnd(paths, why);
        for (int layer = 0; layer <= paths.last; layer++) {
            list(paths, layer);
            if (layer == 0) {
                sweep.begin(target);
            } else {
                sweep.forward(source, target);
            }
            keepOutNeeded(layer, limit, why);
            swap();
        }
        int least = INFINITE;
        for (int k = 0; k < source.count; k++) {
            least = Math.min(least, sweep.through(source.rows, k * states, toEnd, source.slots[k] * states));
        }
        return least;
    }

    private void findDistancesToEnd(Paths paths, Premises why) {
        for (int layer = paths.last; layer >= 0; layer--) {
            list(paths, layer);
            if (layer == paths.last) {
                sweep.end(target);
            } else {
                sweep.backward(source, target);
            }
            IntVar item = layers.items[layer];
            long min = why.min(item);
            long max = why.max(item);
            int kept = 0;
            for (int k = 0; k < target.count; k++) {
                int slot = target.slots[k];
                long value = layers.values[slot];
                System.arraycopy(target.rows, k * states, toEnd, slot * states, states);
                present[slot] =
                        value == min || value == max || (value > min && value < max && why.contained(item, value));
                kept = present[slot] ? keep(k, kept) : kept;
            }
            target.count = kept;
            swap();
        }
    }

    /** One bound stands for all the needed values beyond it, and keeps out the rest beyond it for nothing. */
    private void keepOutNeeded(int layer, int limit, Premises why) {
        IntVar item = layers.items[layer];
        long min = why.min(item);
        long max = why.max(item);
        long below = Long.MIN_VALUE;
        long above = Long.MAX_VALUE;
        for (int k = 0; k < target.count; k++) {
            int slot = target.slots[k];
            long value = layers.values[slot];
            needed[k] = !present[slot] && sweep.through(target.rows, k * states, toEnd, slot * states) <= limit;
            if (needed[k] && value < min) {
                below = value;
            } else if (needed[k] && value > max) {
                above = Math.min(above, value);
            } else if (needed[k]) {
                why.without(item, value);
            }
        }
        why.atLeast(item, below + 1).atMost(item, above - 1);
        int kept = 0;
        for (int k = 0; k < target.count; k++) {
            long value = layers.values[target.slots[k]];
            kept = !needed[k] && value > below && value < above ? keep(k, kept) : kept;
        }
        target.count = kept;
    }

    private int keep(int index, int place) {
        if (index != place) {
            target.slots[place] = target.slots[index];
            System.arraycopy(target.rows, index * states, target.rows, place * states, states);
        }
        return place + 1;
    }

    private void list(Paths paths, int layer) {
        target.count = 0;
        for (int slot = layers.firstSlot[layer]; slot < layers.firstSlot[layer + 1]; slot++) {
            long value = layers.values[slot];
            if (possible[slot] && (layer != paths.layer || (value >= paths.min && value <= paths.max))) {
                target.slots[target.count++] = slot;
            }
        }
    }

    private void swap() {
        Front done = target;
        target = source;
        source = done;
    }
}
