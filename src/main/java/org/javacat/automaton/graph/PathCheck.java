package org.javacat.automaton.graph;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.automaton.table.StepFunction;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** For the audit: the shortest paths of a graph within a box, from scratch and value by value. */
final class PathCheck {
    private static final long FAR = Long.MAX_VALUE;

    private final LayeredGraph graph;
    private final Box box;

    PathCheck(LayeredGraph graph, Box box) {
        this.graph = graph;
        this.box = box;
    }

    /** Whether, for one of some lengths, every path weighs more than the weight of that length can be. */
    boolean isTooHeavy(@Nullable IntVar[] rises, IntVar[] weights, IntSet lengths) {
        double nodes = 0;
        for (int layer = 0; layer < lengths.max(); layer++) {
            nodes += (double) box.values(graph.layers.items[layer]).size() * graph.tables[layer].stateCount();
        }
        box.spend(nodes);
        long[] values = box.values(graph.layers.items[0]).toArray();
        // By state, or null where it is not reached, and then by value.
        long[] @Nullable [] distances = new long[graph.states][];
        Arrays.fill(row(distances, graph.tables[0].start(), values.length), graph.constant);
        for (int layer = 0; ; layer++) {
            long[] @Nullable [] before = distances;
            distances = new long[graph.states][];
            follow(layer, TransitionTable.ITEM, values, before, distances);
            if (lengths.contains(layer + 1L) && least(layer, distances) > box.max(weights[layer])) {
                return true;
            }
            if (layer + 1 == lengths.max()) {
                return false;
            }
            long[] next = box.values(graph.layers.items[layer + 1]).toArray();
            distances = step(layer, rises[layer], values, next, distances);
            values = next;
        }
    }

    private static long[] row(long[] @Nullable [] distances, int state, int width) {
        long[] row = distances[state];
        if (row == null) {
            row = new long[width];
            Arrays.fill(row, FAR);
            distances[state] = row;
        }
        return row;
    }

    private long least(int layer, long[] @Nullable [] distances) {
        long[] finish = graph.tables[layer].finish();
        long least = FAR;
        for (int state = 1; state < finish.length; state++) {
            long[] row = distances[state];
            if (row != null && finish[state] != StepFunction.REJECT) {
                least = Math.min(least, Arrays.stream(row).min().orElseThrow() + finish[state]);
            }
        }
        return least;
    }

    /** Takes the table's arcs for one kind of pair, or those for the item, which also pay its cost. */
    private void follow(int layer, int kind, long[] values, long[] @Nullable [] before, long[] @Nullable [] after) {
        TransitionTable table = graph.tables[layer];
        int[] columns = new int[values.length];
        long[] costs = new long[values.length];
        for (int k = 0; k < values.length; k++) {
            columns[k] = table.column(kind, table.classOf(values[k]));
            costs[k] = kind == TransitionTable.ITEM ? graph.costs[layer].at(values[k]) : 0;
        }
        box.spend(values.length);
        for (int state = 1; state < table.stateCount(); state++) {
            long[] row = before[state];
            box.spend(row == null ? 1 : values.length);
            for (int k = 0; row != null && k < values.length; k++) {
                int next = table.next()[columns[k]][state];
                if (next != 0 && row[k] != FAR && costs[k] != Piecewise.NONE) {
                    long[] target = row(after, next, values.length);
                    long gain = table.gain()[columns[k]][state] + table.slope(columns[k], state) * values[k];
                    target[k] = Math.min(target[k], row[k] + gain + costs[k]);
                }
            }
        }
    }

    private long[] @Nullable [] step(
            int layer, @Nullable IntVar rise, long[] from, long[] to, long[] @Nullable [] before) {
        TransitionTable table = graph.tables[layer];
        long[] bands = table.bandStarts();
        Region pairs = Region.between(from[0], from[from.length - 1], to[0], to[to.length - 1]);
        pairs = rise == null ? pairs : pairs.withRise(box.min(rise), box.max(rise));
        long[] @Nullable [] after = new long[graph.states][];
        for (int band = 0; band + 1 < bands.length; band++) {
            Region inBand = pairs.withRise(bands[band], bands[band + 1] - 1);
            if (inBand.isEmpty()) {
                continue;
            }
            long[] @Nullable [] leaving = new long[graph.states][];
            for (int guess = 0; guess < table.guesses(); guess++) {
                follow(layer, table.row(band, guess), from, before, leaving);
            }
            for (Move move : graph.moves[layer]) {
                Region region = move.region().intersect(inBand);
                box.spend(1);
                for (int state = 1; state < leaving.length && !region.isEmpty(); state++) {
                    long[] row = leaving[state];
                    if (row != null) {
                        cross(move, region, from, row, to, row(after, state, to.length));
                    }
                }
            }
        }
        return after;
    }

    /** A queue holds the earlier values within reach that no later one is as good as. */
    private void cross(Move move, Region region, long[] from, long[] source, long[] to, long[] target) {
        int k = indexOf(from, region.fromMin());
        int end = indexOf(from, region.fromMax() + 1);
        int[] queue = new int[end - k];
        long[] keys = new long[end - k];
        int head = 0;
        int tail = 0;
        int first = indexOf(to, region.toMin());
        int last = indexOf(to, region.toMax() + 1);
        box.spend(2.0 * (queue.length + last - first));
        for (int j = first; j < last; j++) {
            for (; k < end && to[j] - from[k] >= region.riseMin(); k++) {
                if (source[k] != FAR) {
                    long key = source[k] + move.fromFactor() * from[k];
                    while (tail > head && keys[tail - 1] >= key) {
                        tail--;
                    }
                    queue[tail] = k;
                    keys[tail++] = key;
                }
            }
            while (head < tail && to[j] - from[queue[head]] > region.riseMax()) {
                head++;
            }
            if (head < tail) {
                target[j] = Math.min(target[j], keys[head] + move.constant() + move.toFactor() * to[j]);
            }
        }
    }

    private static int indexOf(long[] values, long least) {
        int found = Arrays.binarySearch(values, least);
        return found >= 0 ? found : ~found;
    }
}
