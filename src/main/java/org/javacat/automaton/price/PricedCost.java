package org.javacat.automaton.price;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.fuse.AlignedSequence;
import org.javacat.automaton.fuse.SequenceTerms;
import org.javacat.automaton.fuse.TermAssignment;
import org.javacat.automaton.graph.Distances;
import org.javacat.automaton.graph.LayeredGraph;
import org.javacat.automaton.graph.Layers;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** A cost with rows moved into it at prices. Its least value, over the current domains, is a bound for any prices. */
public final class PricedCost {
    /** Arrays hold ints, so on narrow items the prices are coarse. */
    private static final long COARSE = 1 << 6;

    private static final long FINE = 1 << 16;
    private static final double MAX_MAGNITUDE = 0x1p50;
    private static final int CELLS_PER_NODE = 12;
    private static final long NODES_PER_RELATION_CELL = 100;

    /** A sequence's shortest path at some prices. */
    record Route(SequenceTerms share, Distances distances, long[] path) {}

    /** The cheapest solution at some prices. It need not keep to the rows. */
    final class Relaxed {
        final double[] prices;
        final Map<AlignedSequence, Route> routes = new HashMap<>();
        /** By identity, for the variables that have a price and belong to no sequence. */
        private final Map<Integer, Long> looseValues = new HashMap<>();

        double bound;

        private Relaxed(double[] prices) {
            this.prices = prices.clone();
        }

        /** The same, but for one sequence's path. */
        Relaxed withPath(Route route, long[] path) {
            Relaxed other = new Relaxed(prices);
            other.looseValues.putAll(looseValues);
            other.routes.put(route.share.sequence, new Route(route.share, route.distances, path));
            return other;
        }

        double violation(int row) {
            return valueOf(rows.get(row), true);
        }

        /** As if the variables that belong to no sequence, and cost nothing, did their best for this row. */
        double leastViolation(int row) {
            return valueOf(rows.get(row), false);
        }

        double cost() {
            return valueOf(cost, true);
        }

        private double valueOf(Terms sum, boolean looseAsPriced) {
            double total = (double) sum.constant;
            for (LinearSum.Term term : sum.terms) {
                IntVar x = term.variable();
                Route route = routes.get(assignment.ownerOf(x.identity()));
                Long loose = looseAsPriced || inCost.get(x.identity()) ? looseValues.get(x.identity()) : null;
                double value = route != null && !x.isFixed()
                        ? valueOn(route, x.identity())
                        : loose != null ? (double) loose : Double.NaN;
                total += (double) term.coefficient()
                        * (Double.isNaN(value) ? (double) x.min() : x.isNegated() ? -value : value);
            }
            return total;
        }

        private double valueOn(Route route, int identity) {
            TermAssignment.Result result = assignment.resultOf(identity);
            if (result == null) {
                return route.share.weighing.valueOf(identity, route.path);
            }
            IntVar view = result.measure().result;
            double value = (double) result.sequence().resultOn(route.path, result.placement(), result.measure())
                    - (double) view.offset();
            return view.isNegated() ? -value : value;
        }
    }

    private record Terms(LinearSum.Term[] terms, long constant) {
        Terms(LinearSum sum) {
            this(sum.terms(), sum.constant());
        }
    }

    /** Prices are whole multiples of one part in this many. */
    final long precision;
    /** The sequences that own a term. */
    final List<AlignedSequence> sequences = new ArrayList<>();

    private final Engine engine;
    private final TermAssignment assignment;
    private final Terms cost;
    private final BitSet inCost = new BitSet();
    private final List<Terms> rows = new ArrayList<>();

    long nodesVisited;

    /** Each row is to be at most 0. */
    public PricedCost(Engine engine, TermAssignment assignment, LinearSum cost, List<LinearSum> rows) {
        this.engine = engine;
        this.assignment = assignment;
        this.cost = new Terms(cost);
        for (LinearSum.Term term : this.cost.terms) {
            inCost.set(term.variable().identity());
        }
        double magnitude = noteOwners(this.cost);
        for (LinearSum row : rows) {
            this.rows.add(new Terms(row));
            magnitude = Math.max(magnitude, noteOwners(this.rows.get(this.rows.size() - 1)));
        }
        boolean isWide = false;
        for (AlignedSequence sequence : sequences) {
            isWide |= Layers.areWide(sequence.layers.items);
        }
        precision = Math.min(
                isWide ? FINE : COARSE, Long.highestOneBit(Math.max(1, (long) (MAX_MAGNITUDE / (1 + magnitude)))));
    }

    /** Returns the greatest magnitude of the sum. */
    private double noteOwners(Terms sum) {
        double magnitude = Math.abs((double) sum.constant);
        for (LinearSum.Term term : sum.terms) {
            magnitude += (double) term.coefficient()
                    * (double) Math.max(-term.variable().min(), term.variable().max());
            AlignedSequence owner = assignment.ownerOf(term.variable().identity());
            if (owner != null && !sequences.contains(owner)) {
                sequences.add(owner);
            }
        }
        return magnitude;
    }

    int rowCount() {
        return rows.size();
    }

    /** Whether two rows are the halves of an equation. */
    boolean areOpposite(int row, int other) {
        LinearSum both = new LinearSum(engine);
        add(both, 1, rows.get(row));
        add(both, 1, rows.get(other));
        return both.terms().length == 0;
    }

    /** A price at which a row's terms weigh about as much as the cost's. */
    double typicalPrice(int row) {
        return (1 + spread(cost)) / (1 + spread(rows.get(row)));
    }

    private static double spread(Terms sum) {
        double spread = 0;
        for (LinearSum.Term term : sum.terms) {
            spread += (double) term.coefficient()
                    * (double) (term.variable().max() - term.variable().min());
        }
        return spread;
    }

    /** The nearest price that it can hold. */
    double rounded(double price) {
        return (double) Math.round(price * (double) precision) / (double) precision;
    }

    /** It equals the precision times the priced cost. If that could wrap, it is an {@link ArithmeticException}. */
    TermAssignment.Split split(double[] prices) {
        LinearSum total = new LinearSum(engine);
        add(total, precision, cost);
        for (int row = 0; row < prices.length; row++) {
            add(total, Math.round(prices[row] * (double) precision), rows.get(row));
        }
        return assignment.split(total);
    }

    private static void add(LinearSum total, long factor, Terms sum) {
        for (int i = 0; factor != 0 && i < sum.terms.length; i++) {
            total.add(Math.multiplyExact(factor, sum.terms[i].coefficient()), sum.terms[i].variable());
        }
        total.add(Math.multiplyExact(factor, sum.constant));
    }

    /** Null if a graph is too large or has no path. */
    @Nullable
    Relaxed relax(double[] prices) {
        try {
            TermAssignment.Split split = split(prices);
            Relaxed relaxed = new Relaxed(prices);
            double total = (double) split.rest().min();
            for (LinearSum.Term term : split.rest().terms()) {
                IntVar x = term.variable();
                relaxed.looseValues.put(x.identity(), x.isNegated() ? -x.min() : x.min());
            }
            for (AlignedSequence sequence : sequences) {
                SequenceTerms share = new SequenceTerms(engine, sequence);
                for (SequenceTerms priced : split.shares()) {
                    share = priced.sequence == sequence ? priced : share;
                }
                total += route(share, relaxed);
            }
            relaxed.bound = total / (double) precision;
            return Double.isNaN(total) ? null : relaxed;
        } catch (ArithmeticException tooLarge) {
            return null;
        }
    }

    /** Adds a sequence's shortest path and returns its weight, or else NaN. */
    private double route(SequenceTerms share, Relaxed relaxed) {
        LayeredGraph graph = engine.isInterrupted() ? null : share.graph();
        if (graph == null) {
            return Double.NaN;
        }
        Distances distances = graph.distances();
        IntVar[] items = graph.layers.items;
        for (int layer = 0; layer < items.length; layer++) {
            distances.restrict(layer, items[layer].toSet());
            IntVar rise = share.sequence.costs.rises[layer];
            if (rise != null) {
                distances.restrictRise(layer, rise.min(), rise.max());
            }
        }
        long shortest = distances.shortest(items.length - 1);
        long building = NODES_PER_RELATION_CELL * share.weighing.cellCount();
        nodesVisited += Math.max(distances.size(), distances.effort() / CELLS_PER_NODE) + building;
        engine.addWork((distances.effort() + building) / Distances.CELLS_PER_TICK);
        if (shortest == Distances.NO_PATH) {
            return Double.NaN;
        }
        long[] path = distances.path();
        relaxed.routes.put(share.sequence, new Route(share, distances, path));
        if (engine.level() == 0 && share.weighing.hasSquares()) {
            share.weighing.refine(path);
        }
        return (double) shortest;
    }
}
