package org.javacat.sequence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Reason;

/**
 * Bounds a cost by moving linear constraints into it, each with a price, so that the sequences they tie come apart (as
 * in Menana and Demassey's multicost-regular, 2009). A subgradient method finds the prices once, at the root. Any prices
 * give a valid bound, so fixed ones keep the graphs incremental and their explanations plain.
 */
final class Lagrangian {
    /** Prices are whole multiples of one part in this many. */
    private static final long PRECISION = 64;

    private static final int MAX_ROUNDS = 400;
    private static final int PATIENCE = 10;
    private static final double MOMENTUM = 0.5;
    private static final double FINAL_AMBITION = 0.02;

    private final Engine engine;
    private final Ownership ownership;
    private final IntVar objective;
    private final LinearSum cost;
    private final List<LinearSum> rows;
    private final int condition;
    private double[] bestPrices;
    private double bestBound;
    private long nodesVisited;
    /** In the last relaxed solution: the slots of each sequence, and the variables that belong to none. */
    private final Map<Group, int[]> paths = new HashMap<>();

    private final Map<Integer, Long> looseValues = new HashMap<>();

    /** The objective equals the cost, and each row is at most 0 under the condition. No row holds the result of an automaton. */
    Lagrangian(
            Engine engine, Ownership ownership, IntVar objective, LinearSum cost, List<LinearSum> rows, int condition) {
        this.engine = engine;
        this.ownership = ownership;
        this.objective = objective;
        this.cost = cost;
        this.rows = rows;
        this.condition = condition;
        bestPrices = new double[rows.size()];
    }

    /** Returns whether some prices give a better bound than none. */
    boolean findPrices(long nodeBudget) {
        double[] prices = new double[rows.size()];
        double[] direction = new double[rows.size()];
        double unpriced = relax(prices);
        double best = unpriced;
        double bound = best;
        double ambition = Math.max(1, ((double) objective.max() - best) / 4);
        int stalled = 0;
        for (int round = 0; round < MAX_ROUNDS && nodesVisited < nodeBudget && ambition > FINAL_AMBITION; round++) {
            double norm = 0;
            for (int row = 0; row < prices.length; row++) {
                direction[row] = violation(rows.get(row)) + MOMENTUM * direction[row];
                direction[row] = prices[row] == 0 ? Math.max(0, direction[row]) : direction[row];
                norm += direction[row] * direction[row];
            }
            if (norm == 0 || !Double.isFinite(bound) || best > (double) objective.max() || engine.isInterrupted()) {
                break;
            }
            for (int row = 0; row < prices.length; row++) {
                prices[row] = Math.max(0, prices[row] + (best + ambition - bound) / norm * direction[row]);
            }
            bound = relax(prices);
            if (bound > best) {
                best = bound;
                bestPrices = prices.clone();
                stalled = 0;
            } else if (++stalled == PATIENCE) {
                stalled = 0;
                ambition /= 2;
                prices = bestPrices.clone();
                bound = relax(prices);
            }
        }
        bestBound = best;
        return best > unpriced;
    }

    double bound() {
        return bestBound;
    }

    private Ownership.Split priced(double[] prices) {
        LinearSum total = new LinearSum(engine).add(PRECISION, cost);
        for (int row = 0; row < prices.length; row++) {
            total.add(Math.round(prices[row] * PRECISION), rows.get(row));
        }
        return ownership.split(total);
    }

    /** The least priced cost, or NaN if a graph is too large or has no path. */
    private double relax(double[] prices) {
        Ownership.Split split = priced(prices);
        double total = (double) split.rest().min();
        for (LinearSum.Term term : split.rest().terms()) {
            IntVar x = term.variable();
            looseValues.put(x.identity(), x.isNegated() ? -x.min() : x.min());
        }
        for (Share share : split.shares()) {
            LayeredGraph graph = share.graph();
            if (graph == null) {
                return Double.NaN;
            }
            Distances distances = new Distances(graph);
            int shortest = distances.shortest(graph.layers.length() - 1);
            if (shortest >= LayeredGraph.FINITE_BELOW) {
                return Double.NaN;
            }
            paths.put(share.group, distances.path());
            total += (double) graph.trueWeight(shortest);
            nodesVisited += graph.nodeCount();
        }
        return total / PRECISION;
    }

    private double violation(LinearSum row) {
        double total = (double) row.constant();
        for (LinearSum.Term term : row.terms()) {
            int identity = term.variable().identity();
            ItemFunctions.Function function = ownership.functionOf(identity);
            int[] path = function == null ? null : paths.get(function.group());
            long value = function == null || path == null
                    ? looseValues.getOrDefault(identity, engine.intVar(identity).min())
                    : function.values()[path[function.layer()] - function.group().layers.firstSlot[function.layer()]];
            total += (double) term.coefficient() * (double) (term.variable().isNegated() ? -value : value);
        }
        return total;
    }

    /** Posts the bound, and puts its graphs first among the guides. */
    void post() {
        Ownership.Split split = priced(bestPrices);
        LinearSum excess = split.rest().add(-PRECISION, objective);
        for (Share share : split.shares()) {
            LayeredGraph graph = share.graph();
            if (graph == null) {
                return;
            }
            // Only the graph ties this to the items: search leaves it at its minimum, which the share's value allows.
            IntVar weight = engine.newVar(share.sum.min(), share.sum.max());
            if (condition != Lit.TRUE) {
                weight.setMin(graph.trueWeight(new Distances(graph).shortest(graph.layers.length() - 1)), Reason.FACT);
            }
            engine.guides().add(0, share.group.post(graph, weight, condition));
            excess.add(weight);
        }
        excess.postAtMost(0, condition);
    }
}
