package org.javacat.automaton.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.javacat.automaton.cost.SequenceCosts.Place;
import org.javacat.automaton.graph.LayeredGraph;
import org.javacat.automaton.graph.Layers;
import org.javacat.automaton.graph.Move;
import org.javacat.automaton.graph.Piecewise;
import org.javacat.automaton.table.TransitionTable;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** Prices for the variables that one sequence settles, and the costs of items and steps that come of them. */
public final class WeightedCosts {
    private static final long PAIRS_PER_MOVE = 256;

    private record Cheapest(long from, long to, double[] values) {}

    private final SequenceCosts costs;
    private final long[] itemPrices;
    /** By relation and variable. */
    private final long[][] prices;

    /** By relation: what was last asked of it. */
    private final @Nullable Cheapest[] cheapest;

    private boolean hasRelaxed;

    /** All prices start at 0. */
    public WeightedCosts(SequenceCosts costs) {
        this.costs = costs;
        itemPrices = new long[costs.items.length];
        prices = new long[costs.relations.size()][];
        cheapest = new Cheapest[prices.length];
        for (int relation = 0; relation < prices.length; relation++) {
            prices[relation] = new long[costs.relations.get(relation).pricedCount];
        }
    }

    /** Sets the price of a variable that the sequence settles. Returns the constant that the costs leave out. */
    public long price(int identity, long price) {
        Place place = Objects.requireNonNull(costs.places.get(identity));
        if (place.relation() != SequenceCosts.ITEM) {
            prices[place.relation()][place.index()] = price;
            return 0;
        }
        IntVar item = costs.items[place.index()];
        itemPrices[place.index()] = item.isNegated() ? Math.negateExact(price) : price;
        return Math.multiplyExact(itemPrices[place.index()], -item.offset());
    }

    /** Weights that could wrap are an {@link ArithmeticException}. */
    public LayeredGraph graph(Layers layers, TransitionTable[] tables, long constant) {
        Piecewise[] onItems = new Piecewise[layers.length()];
        List<List<Move>> onSteps = new ArrayList<>();
        for (int layer = 0; layer < onItems.length; layer++) {
            onItems[layer] = Piecewise.line(layers.domains[layer], 0, itemPrices[layer]);
            if (layer > 0) {
                onSteps.add(List.of(new Move(layers.step(layer - 1), 0, 0, 0)));
            }
        }
        for (int index = 0; index < prices.length; index++) {
            LocalRelation relation = costs.relations.get(index);
            int layer = relation.scope / 2;
            List<Move> moves = relation.moves(prices[index]);
            if (relation.scope % 2 == 0) {
                onItems[layer] = onItems[layer].plus(Moves.onItem(moves));
            } else {
                onSteps.set(layer, sum(onSteps.get(layer), moves, layers.budget.pieces()));
            }
        }
        Move[][] steps = new Move[onSteps.size()][];
        for (int layer = 0; layer < steps.length; layer++) {
            steps[layer] = onSteps.get(layer).toArray(new Move[0]);
        }
        return new LayeredGraph(layers, tables, onItems, steps, constant);
    }

    /** Past the budget, the further cost counts at its least. */
    private List<Move> sum(List<Move> known, List<Move> further, int budget) {
        List<Move> simple = Moves.simplified(further, budget);
        hasRelaxed |= further.size() > budget && simple.size() >= budget;
        List<Move> sum = known.size() > 1 && (long) known.size() * simple.size() > PAIRS_PER_MOVE * budget
                ? null
                : Moves.sum(known, simple);
        if (sum == null || (known.size() > 1 && sum.size() > Math.max(budget, known.size() + simple.size()))) {
            hasRelaxed = true;
            sum = Moves.sum(known, List.of(Moves.floor(simple)));
        }
        return Moves.simplified(sum, budget);
    }

    /** Whether a budget has lowered the cost of some step. */
    public boolean hasRelaxed() {
        return hasRelaxed;
    }

    public boolean hasSquares() {
        for (LocalRelation relation : costs.relations) {
            if (relation.hasSquare()) {
                return true;
            }
        }
        return false;
    }

    /** Makes the squares of later graphs exact on a path. Returns whether they were not. */
    public boolean refine(long[] path) {
        boolean refined = false;
        for (LocalRelation relation : costs.relations) {
            refined |= relation.refine(from(relation, path), to(relation, path));
        }
        return refined;
    }

    private static long from(LocalRelation relation, long[] path) {
        return path[relation.scope / 2];
    }

    private static long to(LocalRelation relation, long[] path) {
        return relation.scope % 2 == 0 ? 0 : path[relation.scope / 2 + 1];
    }

    /** The cheapest value of a variable on a path. It is only an estimate where the graph relaxes. */
    public double valueOf(int identity, long[] path) {
        Place place = Objects.requireNonNull(costs.places.get(identity));
        if (place.relation() == SequenceCosts.ITEM) {
            IntVar item = costs.items[place.index()];
            return (double) ((item.isNegated() ? -1 : 1) * (path[place.index()] - item.offset()));
        }
        return cheapestOn(place.relation(), path)[place.index()];
    }

    private double[] cheapestOn(int index, long[] path) {
        LocalRelation relation = costs.relations.get(index);
        long from = from(relation, path);
        long to = to(relation, path);
        Cheapest known = cheapest[index];
        if (known == null || known.from != from || known.to != to) {
            known = new Cheapest(from, to, relation.cheapest(prices[index], from, to));
            cheapest[index] = known;
        }
        return known.values;
    }

    /** What building its graph costs, in cells of relations. */
    public long cellCount() {
        long cells = 0;
        for (LocalRelation relation : costs.relations) {
            cells += relation.cellCount();
        }
        return cells;
    }

    /** The variables that the items may leave open. */
    public IntVar[] choices() {
        List<IntVar> choices = new ArrayList<>();
        for (LocalRelation relation : costs.relations) {
            choices.addAll(relation.hasChoices ? Arrays.asList(relation.variables) : List.of());
        }
        return choices.toArray(new IntVar[0]);
    }

    /** Fills in the cheapest values of the {@link #choices} on a path, as {@link #valueOf} estimates them. */
    public void choose(long[] path, long[] values) {
        int count = 0;
        for (int index = 0; index < prices.length; index++) {
            for (double value : costs.relations.get(index).hasChoices ? cheapestOn(index, path) : new double[0]) {
                values[count++] = Math.round(value);
            }
        }
    }
}
