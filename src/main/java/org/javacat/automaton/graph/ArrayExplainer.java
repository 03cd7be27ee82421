package org.javacat.automaton.graph;

import static org.javacat.automaton.graph.ArrayWeights.INFINITE;

import org.javacat.automaton.graph.ArraySweep.Front;
import org.javacat.base.IntSet;

/** {@link Distances#findNeeded} on arrays. */
final class ArrayExplainer {
    private final Slots slots;
    private final int states;
    private final ArraySweep sweep;
    private final int[] toEnd;
    private Front source;
    private Front target;

    ArrayExplainer(ArrayWeights weights, ArraySweep sweep) {
        slots = weights.slots;
        states = weights.graph.states;
        this.sweep = sweep;
        toEnd = new int[slots.values.length * states];
        source = new Front(weights);
        target = new Front(weights);
    }

    int findNeeded(PathDomains possible, IntSet[] present, int last, int limit, IntSet[] needed) {
        for (int layer = last; layer >= 0; layer--) {
            target.count = slots.list(layer, possible.values()[layer], target.slots, 0);
            if (layer == last) {
                sweep.end(layer, target);
            } else {
                sweep.backward(layer, source, target, possible);
            }
            for (int k = 0; k < target.count; k++) {
                System.arraycopy(target.rows, k * states, toEnd, target.slots[k] * states, states);
            }
            goOnFrom(present[layer]);
        }
        for (int layer = 0; layer <= last; layer++) {
            target.count = slots.list(layer, possible.values()[layer], target.slots, 0);
            if (layer == 0) {
                sweep.begin(target);
            } else {
                sweep.forward(layer - 1, source, target, possible);
            }
            needed[layer] = absentOnShortPaths(present[layer], limit);
            goOnFrom(Distances.givenBack(possible.values()[layer], present[layer], needed[layer]));
        }
        int least = INFINITE;
        for (int k = 0; k < source.count; k++) {
            least = Math.min(least, sweep.through(source.rows, k * states, toEnd, source.slots[k] * states));
        }
        return least;
    }

    private IntSet absentOnShortPaths(IntSet present, int limit) {
        IntSet.Builder absent = new IntSet.Builder();
        for (int k = 0; k < target.count; k++) {
            long value = slots.values[target.slots[k]];
            if (!present.contains(value)
                    && sweep.through(target.rows, k * states, toEnd, target.slots[k] * states) <= limit) {
                absent.add(value, value);
            }
        }
        return absent.build();
    }

    /** Makes the target's slots that have some values the next source. */
    private void goOnFrom(IntSet values) {
        Front done = target;
        int kept = 0;
        for (int k = 0; k < done.count; k++) {
            if (values.contains(slots.values[done.slots[k]])) {
                if (k != kept) {
                    done.slots[kept] = done.slots[k];
                    System.arraycopy(done.rows, k * states, done.rows, kept * states, states);
                }
                kept++;
            }
        }
        done.count = kept;
        target = source;
        source = done;
    }
}
