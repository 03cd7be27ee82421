package org.javacat.automaton.graph;

import java.util.Arrays;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.IntSet;

/**
 * Tables laid over a sequence. A node is a position, a value and a state. A path weighs a constant, the tables' gains,
 * the cost of each item and that of the cheapest move of each step. Where an item has no cost or a step no move, there
 * is no path.
 */
public final class LayeredGraph {
    /** No part of a path weighs more, so that sums and differences of a few distances fit a long. */
    private static final double MAX_WEIGHT = 0x1p60;

    private static final long MAX_SLOTS = 1 << 22;

    public final Layers layers;
    /** By layer. The first gives the start, and the last the finish. */
    final TransitionTable[] tables;

    final Piecewise[] costs;
    /** By the earlier layer. */
    final Move[][] moves;

    final long constant;
    /** The most in one table. */
    final int states;
    /** At least the magnitude of what the tables gain on any path. */
    final double gains;

    /** Weights that could wrap are an {@link ArithmeticException}. */
    public LayeredGraph(Layers layers, TransitionTable[] tables, Piecewise[] costs, Move[][] moves, long constant) {
        this.layers = layers;
        this.tables = tables;
        this.costs = costs;
        this.moves = moves;
        this.constant = constant;
        int most = 0;
        double allGains = 0;
        double largestGain = 0;
        double largestValue = (double) Math.max(-layers.alphabet.min(), layers.alphabet.max());
        double weight = Math.abs((double) constant);
        for (int layer = 0; layer < tables.length; layer++) {
            most = Math.max(most, tables[layer].stateCount());
            largestGain = isLikeEarlier(layer)
                    ? largestGain
                    : (double) tables[layer].largestGain() + largestValue * (double) tables[layer].largestSlope();
            allGains += 3 * largestGain;
            weight += costs[layer].isEmpty() ? 0 : (double) Math.max(-costs[layer].min(), costs[layer].max());
        }
        for (Move[] step : moves) {
            double dearest = 0;
            for (Move move : step) {
                dearest = Math.max(dearest, move.magnitude());
            }
            weight += dearest;
        }
        if (weight + allGains > MAX_WEIGHT) {
            throw new ArithmeticException("the weights of a sequence are beyond the supported range");
        }
        states = most;
        gains = allGains;
    }

    /** The graph whose paths weigh what one table gains. */
    public static LayeredGraph of(Layers layers, TransitionTable table) {
        TransitionTable[] tables = new TransitionTable[layers.length()];
        Arrays.fill(tables, table);
        Piecewise[] costs = new Piecewise[tables.length];
        Move[][] moves = new Move[tables.length - 1][];
        for (int layer = 0; layer < tables.length; layer++) {
            IntSet domain = layers.domains[layer];
            boolean isLikeEarlier = layer > 0 && domain.equals(layers.domains[layer - 1]);
            costs[layer] = isLikeEarlier ? costs[layer - 1] : Piecewise.line(domain, 0, 0);
            if (layer > 0) {
                moves[layer - 1] = new Move[] {new Move(layers.step(layer - 1), 0, 0, 0)};
            }
        }
        return new LayeredGraph(layers, tables, costs, moves, 0);
    }

    boolean isLikeEarlier(int layer) {
        return layer > 0 && tables[layer] == tables[layer - 1];
    }

    int length() {
        return tables.length;
    }

    /** New distances over all the values, held in the way that suits this graph. */
    public Distances distances() {
        ArrayWeights weights = suitsArrays() ? ArrayWeights.of(this) : null;
        return weights == null ? new PieceDistances(this) : new ArrayDistances(weights);
    }

    private boolean suitsArrays() {
        long values = layers.valueCount();
        long pieces = 0;
        for (int layer = 0; layer < length(); layer++) {
            pieces += costs[layer].size()
                    + tables[layer].classes().length
                    + (layer == 0 ? 0 : moves[layer - 1].length - 1);
        }
        return values <= MAX_SLOTS
                && !tables[0].isLinear()
                && switch (layers.budget.storage()) {
                    case FASTEST ->
                        values <= Layers.VALUES_PER_PIECE * pieces && values * states <= 2 * layers.budget.nodes();
                    case ARRAYS -> true;
                    case PIECES -> false;
                };
    }

    /** The weight of the shortest path, or {@link Distances#NO_PATH}. */
    public long shortest() {
        return distances().shortest(length() - 1);
    }
}
