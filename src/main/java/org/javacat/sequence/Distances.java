package org.javacat.sequence;

import static org.javacat.sequence.LayeredGraph.FINITE_BELOW;
import static org.javacat.sequence.LayeredGraph.INFINITE;

import java.util.Arrays;
import org.javacat.engine.IntVar;
import org.javacat.sequence.Sweep.Front;

/**
 * Shortest distances over the slots that are still possible, brought up to date on demand. Each layer's distances are
 * stored less their minimum, so a change that only shifts them goes no further, and neither does the recomputation.
 */
final class Distances {
    /** The distances in one direction. */
    private final class Direction {
        int[] rows = {};
        final int[] shifts = new int[layers.length()];
        final boolean[] stale = new boolean[layers.length()];
    }

    final Sweep sweep;
    private final LayeredGraph graph;
    private final Layers layers;
    private final int states;
    /** Each layer's possible slots, from its first slot's index on. */
    final int[] alive;

    final int[] aliveCount;
    /** By slot: how much more than the shortest path the best path through it weighs. */
    final int[] regret;

    private final int[] worstRegret;
    private final boolean[] staleRegret;
    private final Direction fromStart;
    private final Direction toEnd;
    private final Front source;
    private final Front target;
    private int last = -1;

    Distances(LayeredGraph graph) {
        this.graph = graph;
        layers = graph.layers;
        states = graph.states;
        sweep = new Sweep(graph);
        source = new Front(graph);
        target = new Front(graph);
        alive = new int[layers.slotCount()];
        regret = new int[layers.slotCount()];
        aliveCount = new int[layers.length()];
        worstRegret = new int[layers.length()];
        staleRegret = new boolean[layers.length()];
        fromStart = new Direction();
        toEnd = new Direction();
        for (int layer = 0; layer < layers.length(); layer++) {
            readDomain(layer);
        }
    }

    void readDomain(int layer) {
        IntVar item = layers.items[layer];
        int first = layers.firstSlot[layer];
        int at = first;
        boolean changed = false;
        for (int slot = first; slot < layers.firstSlot[layer + 1]; slot++) {
            if (item.contains(layers.values[slot])) {
                changed |= alive[at] != slot;
                alive[at++] = slot;
            }
        }
        if (changed || at - first != aliveCount[layer]) {
            aliveCount[layer] = at - first;
            staleRegret[layer] = true;
            Arrays.fill(fromStart.stale, layer, Math.min(layer + 2, layers.length()), true);
            Arrays.fill(toEnd.stale, Math.max(layer - 1, 0), layer + 1, true);
        }
    }

    /** The weight of the shortest path that ends at a layer, or {@code INFINITE}. */
    int shortest(int lastLayer) {
        allocate(toEnd);
        if (lastLayer != last) {
            last = lastLayer;
            Arrays.fill(toEnd.stale, true);
        }
        int total = 0;
        for (int layer = last; layer >= 0; layer--) {
            if (toEnd.stale[layer]) {
                list(layer, target);
                if (layer == last) {
                    sweep.end(target);
                } else {
                    load(toEnd, layer + 1);
                    sweep.backward(source, target);
                }
                store(toEnd, layer, layer - 1);
            }
            total += toEnd.shifts[layer];
        }
        int rest = costToGo(bestSlot(0, -1, table().start()), -1, table().start());
        return rest >= FINITE_BELOW ? INFINITE : total + rest;
    }

    /** Fills in, for each layer up to one, the weight of the shortest path that ends there. */
    void shortestPrefixes(int lastLayer, int[] weights) {
        updateFromStart(lastLayer);
        int total = 0;
        for (int layer = 0; layer <= lastLayer; layer++) {
            total += fromStart.shifts[layer];
            int least = INFINITE;
            for (int k = 0; k < aliveCount[layer]; k++) {
                int row = alive[layers.firstSlot[layer] + k] * states;
                least = Math.min(least, sweep.through(fromStart.rows, row, graph.finish, 0));
            }
            weights[layer] = total + least;
        }
    }

    void updateFromStart(int lastLayer) {
        allocate(fromStart);
        for (int layer = 0; layer <= lastLayer; layer++) {
            if (fromStart.stale[layer]) {
                list(layer, target);
                if (layer == 0) {
                    sweep.begin(target);
                } else {
                    load(fromStart, layer - 1);
                    sweep.forward(source, target);
                }
                store(fromStart, layer, layer + 1);
            }
        }
    }

    /** Brings a layer's regrets up to date and returns the worst. Both directions must be current. */
    int worstRegret(int layer) {
        if (staleRegret[layer]) {
            staleRegret[layer] = false;
            int first = layers.firstSlot[layer];
            int least = INFINITE;
            for (int at = first; at < first + aliveCount[layer]; at++) {
                int slot = alive[at];
                regret[slot] = sweep.through(fromStart.rows, slot * states, toEnd.rows, slot * states);
                least = Math.min(least, regret[slot]);
            }
            worstRegret[layer] = 0;
            for (int at = first; at < first + aliveCount[layer]; at++) {
                int slot = alive[at];
                regret[slot] = regret[slot] >= FINITE_BELOW ? INFINITE : regret[slot] - least;
                worstRegret[layer] = Math.max(worstRegret[layer], regret[slot]);
            }
        }
        return worstRegret[layer];
    }

    /** The slots of the path that {@link #shortest} has just found. */
    int[] path() {
        int[] slots = new int[last + 1];
        int state = table().start();
        int previous = -1;
        for (int layer = 0; layer <= last; layer++) {
            int slot = bestSlot(layer, previous, state);
            state = previous < 0 ? state : table().next()[pairColumn(previous, slot)][state];
            state = table().next()[graph.classOf(slot)][state];
            slots[layer] = slot;
            previous = slot;
        }
        return slots;
    }

    private int bestSlot(int layer, int previous, int state) {
        int best = alive[layers.firstSlot[layer]];
        int least = Integer.MAX_VALUE;
        for (int k = 0; k < aliveCount[layer]; k++) {
            int slot = alive[layers.firstSlot[layer] + k];
            int cost = costToGo(slot, previous, state);
            if (cost < least) {
                least = cost;
                best = slot;
            }
        }
        return best;
    }

    private int costToGo(int slot, int previous, int state) {
        int cost = previous < 0 ? 0 : graph.gain[pairColumn(previous, slot)][state];
        int between = previous < 0 ? state : table().next()[pairColumn(previous, slot)][state];
        int column = graph.classOf(slot);
        int after = table().next()[column][between];
        return cost + graph.gain[column][between] + graph.costs[slot] + toEnd.rows[slot * states + after];
    }

    private int pairColumn(int previous, int slot) {
        return table().pairColumn(
                        table().bandOf(layers.values[slot] - layers.values[previous]), graph.classOf(previous));
    }

    private Table table() {
        return graph.table;
    }

    private void allocate(Direction direction) {
        if (direction.rows.length == 0) {
            direction.rows = new int[layers.slotCount() * states];
        }
    }

    private void list(int layer, Front front) {
        front.count = aliveCount[layer];
        System.arraycopy(alive, layers.firstSlot[layer], front.slots, 0, front.count);
    }

    private void load(Direction direction, int layer) {
        list(layer, source);
        for (int k = 0; k < source.count; k++) {
            System.arraycopy(direction.rows, source.slots[k] * states, source.rows, k * states, states);
        }
    }

    private void store(Direction direction, int layer, int dependent) {
        int[] fresh = target.rows;
        int[] rows = direction.rows;
        int least = INFINITE;
        for (int i = 0, end = target.count * states; i < end; i++) {
            least = Math.min(least, fresh[i]);
        }
        int shift = least >= FINITE_BELOW ? 0 : least;
        int difference = 0;
        for (int k = 0; k < target.count; k++) {
            int from = k * states;
            int to = target.slots[k] * states;
            for (int state = 0; state < states; state++) {
                int distance = fresh[from + state] >= FINITE_BELOW ? INFINITE : fresh[from + state] - shift;
                difference |= distance ^ rows[to + state];
                rows[to + state] = distance;
            }
        }
        direction.shifts[layer] = shift;
        direction.stale[layer] = false;
        if (difference != 0) {
            staleRegret[layer] = true;
            if (dependent >= 0 && dependent < layers.length()) {
                direction.stale[dependent] = true;
            }
        }
    }
}
