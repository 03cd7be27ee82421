package org.javacat.automaton.price;

import java.util.List;
import org.javacat.advice.Guide;
import org.javacat.arithmetic.LinearSum;
import org.javacat.automaton.fuse.SequenceTerms;
import org.javacat.automaton.fuse.TermAssignment;
import org.javacat.automaton.graph.LayeredGraph;
import org.javacat.automaton.price.PricedCost.Relaxed;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a cost by moving linear constraints into it, each with a price, so that the sequences they tie come apart (as
 * in Menana and Demassey's multicost-regular, 2009). The prices are found once, at the root. Any prices give a valid
 * bound, so fixed ones keep the graphs incremental and their explanations plain.
 */
public final class Lagrangian {
    private static final int MAX_ROUNDS = 400;
    private static final int PATIENCE = 10;
    private static final double MOMENTUM = 0.5;
    private static final double FINAL_TARGET = 0.02;

    /** With one sequence and at most this many rows, each price is searched for by itself first. */
    private static final int FEW_ROWS = 8;

    private final Engine engine;
    private final PricedCost cost;
    private final IntVar objective;
    private final int condition;
    private double[] bestPrices = {};
    private double bestBound = Double.NEGATIVE_INFINITY;

    /** The cost is at most the objective, and the rows hold under the condition. */
    public Lagrangian(Engine engine, PricedCost cost, IntVar objective, int condition) {
        this.engine = engine;
        this.cost = cost;
        this.objective = objective;
        this.condition = condition;
    }

    private boolean isSmall() {
        return condition == Lit.TRUE && cost.sequences.size() == 1 && cost.rowCount() <= FEW_ROWS;
    }

    /** Returns whether some prices give a better bound than none. */
    public boolean findPrices(long nodeBudget) {
        Relaxed solution = cost.relax(new double[cost.rowCount()]);
        if (solution == null) {
            return false;
        }
        double unpriced = solution.bound;
        keepIfBetter(solution);
        double boundTarget = Math.max(1, ((double) objective.max() - unpriced) / 4);
        if (isSmall()) {
            int searched = 0;
            for (int row = 0; row < cost.rowCount(); row++) {
                PriceBracket bracket = solution.leastViolation(row) > 0 && !hasPricedOpposite(solution, row)
                        ? PriceBracket.around(cost, solution, row)
                        : null;
                if (bracket != null) {
                    solution = bracket.best();
                    keepIfBetter(solution);
                    searched++;
                    row = searched == 1 ? -1 : row;
                }
            }
            boundTarget = searched <= 1 ? 0 : Math.max(1, bestBound - unpriced) / 4;
        }
        followSubgradients(solution, boundTarget, nodeBudget);
        return bestBound > unpriced;
    }

    /** Whether a row has a price, or is the other half of an equation that has one. */
    private boolean hasPricedOpposite(Relaxed solution, int row) {
        for (int other = 0; other < cost.rowCount(); other++) {
            if (solution.prices[other] > 0 && (other == row || cost.areOpposite(row, other))) {
                return true;
            }
        }
        return false;
    }

    private boolean keepIfBetter(Relaxed solution) {
        boolean isBetter = solution.bound > bestBound;
        if (isBetter) {
            bestBound = solution.bound;
            bestPrices = solution.prices;
        }
        return isBetter;
    }

    private void followSubgradients(Relaxed start, double firstTarget, long nodeBudget) {
        @Nullable Relaxed solution = start;
        double[] direction = new double[cost.rowCount()];
        double boundTarget = firstTarget;
        for (int round = 0, stalled = 0;
                solution != null && round < MAX_ROUNDS && cost.nodesVisited < nodeBudget && boundTarget > FINAL_TARGET;
                round++) {
            double[] prices = solution.prices.clone();
            double norm = 0;
            for (int row = 0; row < prices.length; row++) {
                direction[row] = solution.violation(row) + MOMENTUM * direction[row];
                direction[row] = prices[row] == 0 ? Math.max(0, direction[row]) : direction[row];
                norm += direction[row] * direction[row];
            }
            if (norm == 0 || bestBound > (double) objective.max()) {
                break;
            }
            for (int row = 0; row < prices.length; row++) {
                prices[row] =
                        Math.max(0, prices[row] + (bestBound + boundTarget - solution.bound) / norm * direction[row]);
            }
            solution = cost.relax(prices);
            if (solution != null && keepIfBetter(solution)) {
                stalled = 0;
            } else if (++stalled == PATIENCE || solution == null) {
                stalled = 0;
                boundTarget /= 2;
                solution = cost.relax(bestPrices);
            }
        }
    }

    public double bound() {
        return bestBound;
    }

    /** Posts the bound, and puts its graphs first among the guides. */
    public void post(List<Guide> guides) {
        TermAssignment.Split split = cost.split(bestPrices);
        LinearSum excess = split.rest().add(-cost.precision, objective);
        for (SequenceTerms share : split.shares()) {
            LayeredGraph graph = share.refinedGraph();
            if (graph == null) {
                return;
            }
            // Only the graph ties this to the items: search leaves it at its minimum, which the share's value allows.
            IntVar weight = engine.newVar(share.sum.min(), share.sum.max());
            if (condition != Lit.TRUE) {
                weight.setMin(graph.shortest(), Reason.FACT);
            }
            PathCrossover repair = isSmall() ? new PathCrossover(engine, cost, bestPrices, objective) : null;
            guides.add(
                    0, new PathGuide(engine, share, share.sequence.post(graph, weight, condition), condition, repair));
            excess.add(weight);
        }
        excess.postAtMost(0, condition);
    }
}
