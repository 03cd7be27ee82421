package org.javacat.automaton.graph;

import java.util.Arrays;
import org.javacat.automaton.table.StepFunction;
import org.javacat.automaton.table.TransitionTable;
import org.jspecify.annotations.Nullable;

/** A graph's weights by slot. They are ints, to halve the memory: a path's true weight is its weight plus a base. */
final class ArrayWeights {
    /** No path. Weights are small enough that adding them to it, or it to itself, neither wraps nor looks finite. */
    static final int INFINITE = 1 << 29;

    static final int FINITE_BELOW = INFINITE / 2;
    private static final double MAX_SPAN = 1 << 26;

    /** What a layer's table gains, and which of its bands lead anywhere. */
    record Gains(int[][] byColumn, int[] finish, int[] liveBands) {}

    final LayeredGraph graph;
    final Slots slots;
    final Gains[] gains;
    // By slot.
    final int[] costs;
    final int[] classes;
    /** By layer: what is taken off the cost of each move to the next. */
    final long[] moveBases;

    private long base;

    private ArrayWeights(LayeredGraph graph) {
        this.graph = graph;
        slots = graph.layers.slots();
        gains = new Gains[graph.length()];
        costs = new int[slots.values.length];
        classes = new int[costs.length];
        moveBases = new long[graph.length()];
        base = graph.constant;
    }

    /** Null if the weights do not fit. */
    static @Nullable ArrayWeights of(LayeredGraph graph) {
        ArrayWeights weights = new ArrayWeights(graph);
        double span = graph.gains;
        for (int layer = 0; layer < graph.length(); layer++) {
            span += weights.readCosts(layer) + (layer == 0 ? 0 : weights.readMoves(layer - 1));
            weights.gains[layer] = graph.isLikeEarlier(layer) ? weights.gains[layer - 1] : gainsOf(graph.tables[layer]);
        }
        return span < MAX_SPAN ? weights : null;
    }

    /** Returns how much they can differ. */
    private double readCosts(int layer) {
        Piecewise cost = graph.costs[layer];
        long least = cost.isEmpty() ? 0 : cost.min();
        for (int slot = slots.first[layer], piece = 0; slot < slots.first[layer + 1]; slot++) {
            long value = slots.values[slot];
            while (piece < cost.size() && cost.last(piece) < value) {
                piece++;
            }
            boolean allowed = piece < cost.size() && cost.first(piece) <= value;
            costs[slot] = allowed ? (int) (cost.value(piece, value) - least) : INFINITE;
            classes[slot] = graph.tables[layer].classOf(value);
        }
        base += least;
        return cost.isEmpty() ? 0 : (double) (cost.max() - least);
    }

    private double readMoves(int layer) {
        double span = 0;
        Move[] moves = graph.moves[layer];
        for (int i = 0; i < moves.length; i++) {
            Region region = moves[i].region();
            long atCorner = moves[i].cost(region.fromMin(), region.toMin());
            moveBases[layer] = i == 0 ? atCorner : moveBases[layer];
            span = Math.max(
                    span,
                    Math.abs((double) (atCorner - moveBases[layer]))
                            + Math.abs((double) moves[i].fromFactor()) * (double) (region.fromMax() - region.fromMin())
                            + Math.abs((double) moves[i].toFactor()) * (double) (region.toMax() - region.toMin()));
        }
        base += moveBases[layer];
        return span;
    }

    private static Gains gainsOf(TransitionTable table) {
        int[][] byColumn = new int[table.gain().length][];
        for (int column = 0; column < byColumn.length; column++) {
            byColumn[column] = table.sharesGains(column) ? byColumn[column - 1] : narrowed(table.gain()[column]);
        }
        int[] live = new int[table.bandCount()];
        int liveCount = 0;
        for (int band = 0; band < live.length; band++) {
            if (!table.isDead(band)) {
                live[liveCount++] = band;
            }
        }
        return new Gains(byColumn, narrowed(table.finish()), Arrays.copyOf(live, liveCount));
    }

    private static int[] narrowed(long[] weights) {
        int[] narrow = new int[weights.length];
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = weights[i] == StepFunction.REJECT ? INFINITE : (int) weights[i];
        }
        return narrow;
    }

    long trueWeight(int weight) {
        return weight >= FINITE_BELOW ? Distances.NO_PATH : base + weight;
    }

    /** The greatest weight that a path within a true limit can have. */
    int weightLimit(long trueLimit) {
        return (int) (Math.max(base - FINITE_BELOW, Math.min(base + FINITE_BELOW - 1, trueLimit)) - base);
    }
}
