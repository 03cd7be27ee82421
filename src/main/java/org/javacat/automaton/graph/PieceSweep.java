package org.javacat.automaton.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.automaton.table.StepFunction;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.base.IntSet;

/**
 * Carries distances from one layer of a graph to the next, as a piecewise-linear function of the item for each state
 * before that item (after Runge et al., gfpop, 2023). Distances to the end include the item's cost, and those from the
 * start do not.
 */
final class PieceSweep {
    private static final int LEAST_PIECES = 4;

    private final LayeredGraph graph;
    private final int maxPieces;

    /** Pieces made so far. */
    long effort;

    boolean hasRelaxed;

    PieceSweep(LayeredGraph graph) {
        this.graph = graph;
        long share = graph.layers.budget.nodes() / 2 / graph.length() / graph.states;
        maxPieces = (int) Math.min(graph.layers.budget.pieces(), Math.max(LEAST_PIECES, share));
    }

    private Piecewise[] nowhere() {
        Piecewise[] functions = new Piecewise[graph.states];
        Arrays.fill(functions, Piecewise.EMPTY);
        return functions;
    }

    Piecewise[] begin(IntSet values) {
        Piecewise[] fromStart = nowhere();
        int start = graph.tables[0].start();
        fromStart[start] = start == 0 ? Piecewise.EMPTY : Piecewise.line(values, 0, 0);
        return fromStart;
    }

    /** From a layer to the next. */
    Piecewise[] forward(int layer, Piecewise[] fromStart, PathDomains corridor) {
        TransitionTable table = graph.tables[layer];
        Piecewise[] afterItem = nowhere();
        follow(table, TransitionTable.ITEM, plus(fromStart, graph.costs[layer]), afterItem, true);
        Piecewise[] reached = nowhere();
        for (int band = 0; band < table.bandCount(); band++) {
            Piecewise[] leaving = nowhere();
            for (int guess = 0; guess < table.guesses(); guess++) {
                follow(table, table.row(band, guess), afterItem, leaving, true);
            }
            cross(layer, band, corridor, leaving, reached, true);
        }
        return withinBudget(on(reached, corridor.values()[layer + 1]));
    }

    /** For the layer at which paths end. */
    Piecewise[] end(int layer, IntSet values) {
        long[] finish = graph.tables[layer].finish();
        Piecewise[] afterItem = nowhere();
        for (int state = 1; state < finish.length; state++) {
            afterItem[state] =
                    finish[state] == StepFunction.REJECT ? Piecewise.EMPTY : Piecewise.line(values, finish[state], 0);
        }
        return backOverItem(layer, afterItem, values);
    }

    /** To a layer from the next. */
    Piecewise[] backward(int layer, Piecewise[] toEnd, PathDomains corridor) {
        TransitionTable table = graph.tables[layer];
        Piecewise[] afterItem = nowhere();
        for (int band = 0; band < table.bandCount(); band++) {
            Piecewise[] arriving = nowhere();
            cross(layer, band, corridor, targetsOnly(table, band, toEnd), arriving, false);
            for (int guess = 0; guess < table.guesses(); guess++) {
                follow(table, table.row(band, guess), arriving, afterItem, false);
            }
        }
        return backOverItem(layer, afterItem, corridor.values()[layer]);
    }

    private Piecewise[] targetsOnly(TransitionTable table, int band, Piecewise[] functions) {
        Piecewise[] targets = nowhere();
        for (int guess = 0; guess < table.guesses(); guess++) {
            for (int valueClass = 0; valueClass < table.classCount(); valueClass++) {
                for (int target : table.next()[table.column(table.row(band, guess), valueClass)]) {
                    targets[target] = functions[target];
                }
            }
        }
        return targets;
    }

    private Piecewise[] backOverItem(int layer, Piecewise[] afterItem, IntSet values) {
        Piecewise[] beforeItem = nowhere();
        follow(graph.tables[layer], TransitionTable.ITEM, afterItem, beforeItem, false);
        return withinBudget(plus(beforeItem, graph.costs[layer].on(values)));
    }

    /** Lowers the targets to the sources over a table's arcs, or against them. Like arcs on adjacent ranges go as one. */
    private void follow(TransitionTable table, int row, Piecewise[] sources, Piecewise[] targets, boolean forward) {
        int[] classes = table.classes();
        long[] starts = table.rangeStarts();
        for (int state = 1; state < table.stateCount(); state++) {
            for (int range = 0, end; range < classes.length && !(forward && sources[state].isEmpty()); range = end) {
                int column = table.column(row, classes[range]);
                int next = table.next()[column][state];
                long gain = table.gain()[column][state];
                long slope = table.slope(column, state);
                for (end = range + 1; end < classes.length; end++) {
                    int other = table.column(row, classes[end]);
                    if (table.next()[other][state] != next
                            || table.gain()[other][state] != gain
                            || table.slope(other, state) != slope) {
                        break;
                    }
                }
                if (next != 0) {
                    Piecewise taken = sources[forward ? state : next].on(starts[range], starts[end] - 1, gain, slope);
                    lower(targets, forward ? next : state, taken);
                }
            }
        }
    }

    /** Lowers the targets to the sources over the moves of a step whose rise is in a band, or against them. */
    private void cross(
            int layer, int band, PathDomains corridor, Piecewise[] sources, Piecewise[] targets, boolean forward) {
        long[] bandStarts = graph.tables[layer].bandStarts();
        IntSet from = corridor.values()[layer];
        IntSet to = corridor.values()[layer + 1];
        if (from.isEmpty() || to.isEmpty()) {
            return;
        }
        Region open = Region.between(from.min(), from.max(), to.min(), to.max())
                .withRise(bandStarts[band], bandStarts[band + 1] - 1)
                .withRise(corridor.riseMin()[layer], corridor.riseMax()[layer]);
        List<Move> moves = new ArrayList<>();
        for (Move move : graph.moves[layer]) {
            Region region = move.region().intersect(open);
            if (!region.isEmpty()) {
                moves.add(new Move(region.tight(), move.constant(), move.fromFactor(), move.toFactor()));
            }
        }
        for (int state = 1; state < sources.length && !moves.isEmpty(); state++) {
            if (!sources[state].isEmpty()) {
                lower(targets, state, cheapest(moves, 0, moves.size(), sources[state], forward));
            }
        }
    }

    /** By halves, since adding many moves to one function in turn would be quadratic. */
    private Piecewise cheapest(List<Move> moves, int from, int to, Piecewise source, boolean forward) {
        if (to - from == 1) {
            return forward ? over(moves.get(from), source) : against(moves.get(from), source);
        }
        int middle = (from + to) >>> 1;
        Piecewise both =
                cheapest(moves, from, middle, source, forward).lower(cheapest(moves, middle, to, source, forward));
        effort += 1 + both.size();
        return both;
    }

    private static Piecewise over(Move move, Piecewise source) {
        Region region = move.region();
        return source.on(region.fromMin(), region.fromMax(), 0, move.fromFactor())
                .spread(region.riseMin(), region.riseMax())
                .on(region.toMin(), region.toMax(), move.constant(), move.toFactor());
    }

    private static Piecewise against(Move move, Piecewise source) {
        Region region = move.region();
        return source.on(region.toMin(), region.toMax(), 0, move.toFactor())
                .spread(-region.riseMax(), -region.riseMin())
                .on(region.fromMin(), region.fromMax(), move.constant(), move.fromFactor());
    }

    private void lower(Piecewise[] functions, int state, Piecewise other) {
        functions[state] = functions[state].lower(other);
        effort += 1 + functions[state].size();
    }

    private Piecewise[] plus(Piecewise[] functions, Piecewise cost) {
        Piecewise[] sums = new Piecewise[functions.length];
        for (int state = 0; state < sums.length; state++) {
            sums[state] = functions[state].plus(cost);
        }
        return sums;
    }

    static Piecewise[] on(Piecewise[] functions, IntSet values) {
        Piecewise[] kept = new Piecewise[functions.length];
        for (int state = 0; state < kept.length; state++) {
            kept[state] = functions[state].on(values);
        }
        return kept;
    }

    private Piecewise[] withinBudget(Piecewise[] functions) {
        for (int state = 1; state < functions.length; state++) {
            hasRelaxed |= functions[state].size() > maxPieces;
            functions[state] = Coarsening.within(functions[state], maxPieces).compact();
        }
        return functions;
    }

    /** The least weight of a path through each value of a layer, from its two distances. */
    Piecewise through(Piecewise[] fromStart, Piecewise[] toEnd) {
        Piecewise[] least = {Piecewise.EMPTY};
        for (int state = 1; state < fromStart.length; state++) {
            lower(least, 0, fromStart[state].plus(toEnd[state]));
        }
        return least[0];
    }
}
