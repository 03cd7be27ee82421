package org.javacat.automaton.graph;

import static org.javacat.automaton.graph.ArrayWeights.FINITE_BELOW;
import static org.javacat.automaton.graph.ArrayWeights.INFINITE;

import java.util.Arrays;
import org.javacat.automaton.graph.ArraySweep.Front;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** Distances with a cell for each value and state. Each layer's are stored less their minimum. */
final class ArrayDistances extends Distances {
    /** The distances in one direction. */
    private final class Direction {
        int[] rows = {};
        final int[] shifts = new int[graph.length()];
        final boolean[] stale;

        Direction(boolean[] stale) {
            this.stale = stale;
        }
    }

    private final ArraySweep sweep;
    private final ArrayWeights weights;
    private final Slots slots;
    private final int states;
    /** Each layer's possible slots, from its first slot's index on. */
    private final int[] alive;

    private final int[] aliveCount;
    /** By slot: how much more than the shortest path the best path through it weighs. */
    private final int[] regret;

    private final int[] worstRegret;
    private final Direction fromStart;
    private final Direction toEnd;
    private final Front source;
    private final Front target;
    private @Nullable ArrayExplainer explainer;
    private int shortest;

    ArrayDistances(ArrayWeights weights) {
        super(weights.graph);
        this.weights = weights;
        slots = weights.slots;
        states = graph.states;
        sweep = new ArraySweep(weights);
        source = new Front(weights);
        target = new Front(weights);
        alive = new int[slots.values.length];
        regret = new int[alive.length];
        aliveCount = new int[graph.length()];
        worstRegret = new int[graph.length()];
        fromStart = new Direction(staleFromStart);
        toEnd = new Direction(staleToEnd);
        for (int layer = 0; layer < graph.length(); layer++) {
            restrict(layer, corridor.values()[layer]);
        }
    }

    @Override
    public void restrict(int layer, IntSet values) {
        super.restrict(layer, values);
        aliveCount[layer] = slots.list(layer, values, alive, slots.first[layer]);
    }

    @Override
    long updateToEnd() {
        allocate(toEnd);
        long total = 0;
        for (int layer = last; layer >= 0; layer--) {
            if (staleToEnd[layer]) {
                list(layer, target);
                if (layer == last) {
                    sweep.end(layer, target);
                } else {
                    load(toEnd, layer + 1);
                    sweep.backward(layer, source, target, corridor);
                }
                store(toEnd, layer, layer - 1);
            }
            total += toEnd.shifts[layer];
        }
        int start = graph.tables[0].start();
        long rest = costToGo(0, bestSlot(0, -1, start), -1, start);
        shortest = rest >= FINITE_BELOW ? INFINITE : (int) (total + rest);
        return weights.trueWeight(shortest);
    }

    /** Prefixes have no costs but the table's gains, so the base is that of the whole. */
    @Override
    void shortestPrefixes(int lastLayer, long[] prefixWeights) {
        updateFromStart(lastLayer);
        int total = 0;
        for (int layer = 0; layer <= lastLayer; layer++) {
            total += fromStart.shifts[layer];
            int least = INFINITE;
            for (int k = 0; k < aliveCount[layer]; k++) {
                int row = alive[slots.first[layer] + k] * states;
                least = Math.min(least, sweep.through(fromStart.rows, row, weights.gains[layer].finish(), 0));
            }
            prefixWeights[layer] = weights.trueWeight(total + least);
        }
    }

    @Override
    void updateFromStart(int lastLayer) {
        allocate(fromStart);
        for (int layer = 0; layer <= lastLayer; layer++) {
            if (staleFromStart[layer]) {
                list(layer, target);
                if (layer == 0) {
                    sweep.begin(target);
                } else {
                    load(fromStart, layer - 1);
                    sweep.forward(layer - 1, source, target, corridor);
                }
                store(fromStart, layer, layer + 1);
            }
        }
    }

    @Override
    @Nullable
    IntSet within(int layer, long limit) {
        if (staleThrough[layer]) {
            updateRegrets(layer);
        }
        int slack = Math.min(FINITE_BELOW, weights.weightLimit(limit) - shortest);
        if (worstRegret[layer] <= slack) {
            return null;
        }
        IntSet.Builder kept = new IntSet.Builder();
        for (int at = slots.first[layer]; at < slots.first[layer] + aliveCount[layer]; at++) {
            if (regret[alive[at]] <= slack) {
                kept.add(slots.values[alive[at]], slots.values[alive[at]]);
            }
        }
        return kept.build();
    }

    private void updateRegrets(int layer) {
        staleThrough[layer] = false;
        int first = slots.first[layer];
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

    @Override
    public long[] pathFrom(long[] start, int count) {
        long[] path = new long[last + 1];
        int state = graph.tables[0].start();
        int previous = -1;
        for (int layer = 0; layer <= last; layer++) {
            int slot = layer < count ? slotOf(layer, start[layer]) : bestSlot(layer, previous, state);
            if (slot < 0 || costToGo(layer, slot, previous, state) >= FINITE_BELOW) {
                return new long[0];
            }
            state = layer == 0 ? state : graph.tables[layer - 1].next()[pairColumn(layer - 1, previous, slot)][state];
            state = graph.tables[layer].next()[weights.classes[slot]][state];
            path[layer] = slots.values[slot];
            previous = slot;
        }
        return path;
    }

    /** Negative if the value is not possible. */
    private int slotOf(int layer, long value) {
        return corridor.values()[layer].contains(value)
                ? Arrays.binarySearch(slots.values, slots.first[layer], slots.first[layer + 1], value)
                : -1;
    }

    private int bestSlot(int layer, int previous, int state) {
        int best = alive[slots.first[layer]];
        long least = Long.MAX_VALUE;
        for (int k = 0; k < aliveCount[layer]; k++) {
            int slot = alive[slots.first[layer] + k];
            long cost = costToGo(layer, slot, previous, state);
            if (cost < least) {
                least = cost;
                best = slot;
            }
        }
        return best;
    }

    private long costToGo(int layer, int slot, int previous, int state) {
        long cost = weights.costs[slot];
        int between = state;
        if (layer > 0) {
            int column = pairColumn(layer - 1, previous, slot);
            cost += weights.gains[layer - 1].byColumn()[column][state];
            cost += cheapestMove(layer - 1, slots.values[previous], slots.values[slot]);
            between = graph.tables[layer - 1].next()[column][state];
        }
        int column = weights.classes[slot];
        int after = graph.tables[layer].next()[column][between];
        return cost + weights.gains[layer].byColumn()[column][between] + toEnd.rows[slot * states + after];
    }

    private long cheapestMove(int layer, long from, long to) {
        long least = INFINITE;
        if (to - from >= corridor.riseMin()[layer] && to - from <= corridor.riseMax()[layer]) {
            for (Move move : graph.moves[layer]) {
                if (move.region().contains(from, to)) {
                    least = Math.min(least, move.cost(from, to) - weights.moveBases[layer]);
                }
            }
        }
        return least;
    }

    private int pairColumn(int layer, int slot, int nextSlot) {
        TransitionTable table = graph.tables[layer];
        return table.column(table.bandOf(slots.values[nextSlot] - slots.values[slot]), weights.classes[slot]);
    }

    private void allocate(Direction direction) {
        if (direction.rows.length == 0) {
            direction.rows = new int[slots.values.length * states];
        }
    }

    private void list(int layer, Front front) {
        front.count = aliveCount[layer];
        System.arraycopy(alive, slots.first[layer], front.slots, 0, front.count);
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
            staleThrough[layer] = true;
            if (dependent >= 0 && dependent < graph.length()) {
                direction.stale[dependent] = true;
            }
        }
    }

    @Override
    long findNeeded(PathDomains possible, IntSet[] present, int lastLayer, long limit, IntSet[] needed) {
        explainer = explainer == null ? new ArrayExplainer(weights, sweep) : explainer;
        return weights.trueWeight(
                explainer.findNeeded(possible, present, lastLayer, weights.weightLimit(limit), needed));
    }

    @Override
    public boolean isRelaxed() {
        return false;
    }

    @Override
    public long size() {
        return (long) slots.values.length * states;
    }

    @Override
    public long effort() {
        return sweep.effort;
    }
}
