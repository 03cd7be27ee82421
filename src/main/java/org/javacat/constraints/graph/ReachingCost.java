package org.javacat.constraints.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.advice.Guide;
import org.javacat.arithmetic.LinearSum;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntList;
import org.javacat.constraints.support.Backoff;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the weight of edges that reach given nodes from a root, by dual ascent (Wong, 1984): some edge must enter each
 * set of nodes without the root, so the set earns the least weight that its entering arcs have left. The bound is exact
 * for a spanning tree and for a shortest path.
 */
public final class ReachingCost extends Propagator implements Checkable {
    private static final int NONE = -1;

    private final EdgeGraph graph;
    private final IntVar root;
    private final int[] reached;
    /** By edge. */
    private final long[] weights;

    private final IntVar budget;
    private final Backoff backoff;
    /** By arc: its weight, less what the sets that it enters have earned. Only a forbidden arc goes below 0. */
    private final long[] left;
    // By node.
    private final boolean[] waiting;
    private final boolean[] earned;
    private final boolean[] inSet;

    private final IntList set = new IntList();
    private final IntList entering = new IntList();
    private int source;
    /** For the audit: what each set earned in the last run. */
    private final List<GraphChecks.Toll> tolls = new ArrayList<>();

    private ReachingCost(Engine engine, EdgeGraph graph, IntVar root, int[] reached, long[] weights, IntVar budget) {
        super(engine, Cost.GRAPH);
        this.graph = graph;
        this.root = root;
        this.reached = reached.clone();
        this.weights = weights.clone();
        this.budget = budget;
        backoff = new Backoff(engine, true);
        left = new long[graph.tail.length];
        waiting = new boolean[reached.length];
        earned = new boolean[reached.length];
        inSet = new boolean[reached.length];
    }

    /**
     * Posts {@link ReachedNodes}, and that the chosen edges weigh at most the budget. No weight is negative.
     *
     * @param cost what search minimises, if anything
     */
    public static void post(
            Engine engine,
            EdgeGraph graph,
            IntVar root,
            int[] reached,
            long[] weights,
            IntVar budget,
            @Nullable IntVar cost,
            List<Guide> guides) {
        ReachedNodes.post(engine, graph, root, reached);
        LinearSum excess = new LinearSum(engine).add(-1, budget);
        long all = 0;
        for (int edge = 0; edge < weights.length; edge++) {
            excess.add(weights[edge], engine.asInt(graph.chosen[edge]));
            all = Math.addExact(all, weights[edge]);
        }
        excess.postAtMost(0, Lit.TRUE);
        boolean maximised = cost != null && cost.key() == budget.negate().key();
        if (engine.isRefuted() || all > IntVar.LIMIT / 4 || maximised) {
            return;
        }
        engine.post(new ReachingCost(engine, graph, root, reached, weights, budget));
        boolean spanning = !graph.directed;
        for (int node : reached) {
            spanning &= engine.isTrue(node);
        }
        if (spanning && cost != null && cost.key() == budget.key()) {
            guides.add(new LightestTree(engine, graph, weights));
        }
    }

    @Override
    protected void watch() {
        root.watchFixed(this, WAKE);
        budget.watchMax(this, WAKE);
        EdgeGraph.watch(engine, graph.chosen, false, this);
        EdgeGraph.watch(engine, graph.chosen, true, this);
        EdgeGraph.watch(engine, reached, true, this);
    }

    @Override
    protected boolean propagate() {
        source = root.isFixed() ? (int) root.min() : graph.standInForRoot(engine, reached);
        if (source == NONE || backoff.skips()) {
            return true;
        }
        long bound = payChosenEdges() + ascend();
        if (bound > budget.max()) {
            backoff.paidOff();
        }
        return (bound <= budget.min() || budget.setMin(bound, premises().reason())) && forbidDearEdges(bound);
    }

    private long payChosenEdges() {
        long paid = 0;
        for (int arc = 0; arc < left.length; arc++) {
            int edge = graph.edgeOf(arc);
            boolean chosen = engine.isTrue(graph.chosen[edge]);
            left[arc] = chosen ? 0 : weights[edge];
            paid += chosen && arc == edge ? weights[edge] : 0;
        }
        return paid;
    }

    private long ascend() {
        Arrays.fill(earned, false);
        tolls.clear();
        for (int node = 0; node < reached.length; node++) {
            waiting[node] = node == source || engine.isTrue(reached[node]);
        }
        long total = 0;
        for (boolean going = true; going; ) {
            going = false;
            for (int node = 0; node < reached.length; node++) {
                if (waiting[node] && node != source) {
                    long gain = raiseSetOf(node);
                    waiting[node] = gain > 0;
                    earned[node] |= gain > 0;
                    going |= gain > 0;
                    total += gain;
                }
            }
        }
        return total;
    }

    /** Returns what the set of all that reach a node for free earns: 0 if one of them is the source, or waits too. */
    private long raiseSetOf(int target) {
        long gain = Long.MAX_VALUE;
        if (collectSet(target)) {
            for (int i = 0; i < entering.size(); i++) {
                int arc = entering.get(i);
                if (!inSet[graph.tail[arc]] && !engine.isFalse(graph.literal(arc))) {
                    gain = Math.min(gain, left[arc]);
                }
            }
        }
        for (int i = 0; gain != Long.MAX_VALUE && i < entering.size(); i++) {
            left[entering.get(i)] -= inSet[graph.tail[entering.get(i)]] ? 0 : gain;
        }
        if (engine.tracer() != null && gain != Long.MAX_VALUE) {
            tolls.add(new GraphChecks.Toll(set.toArray(), gain));
        }
        engine.addWork(1 + entering.size() / 16);
        while (!set.isEmpty()) {
            inSet[set.pop()] = false;
        }
        return gain == Long.MAX_VALUE ? 0 : gain;
    }

    private boolean collectSet(int target) {
        entering.clear();
        inSet[target] = true;
        set.add(target);
        for (int i = 0; i < set.size(); i++) {
            for (int arc : graph.arcsIn[set.get(i)]) {
                int node = graph.tail[arc];
                if (inSet[node]) {
                    continue;
                }
                if (left[arc] > 0 || engine.isFalse(graph.literal(arc))) {
                    entering.add(arc);
                } else if (waiting[node]) {
                    return false;
                } else {
                    inSet[node] = true;
                    set.add(node);
                }
            }
        }
        return true;
    }

    private long leftOfEdge(int edge) {
        return graph.directed ? left[edge] : Math.min(left[edge], left[edge + weights.length]);
    }

    private boolean forbidDearEdges(long bound) {
        long slack = budget.max() - bound;
        IntList dear = new IntList();
        long cheapest = Long.MAX_VALUE;
        for (int edge = 0; edge < weights.length; edge++) {
            if (leftOfEdge(edge) > slack && !engine.isAssigned(graph.chosen[edge])) {
                dear.add(edge);
                cheapest = Math.min(cheapest, leftOfEdge(edge));
            }
        }
        if (dear.isEmpty()) {
            return true;
        }
        backoff.paidOff();
        long reason = premises()
                .atMost(budget, Math.max(budget.max(), bound + cheapest - 1))
                .reason();
        while (!dear.isEmpty()) {
            if (!engine.set(Lit.not(graph.chosen[dear.pop()]), reason)) {
                return false;
            }
        }
        return true;
    }

    private Premises premises() {
        Premises why = engine.because();
        if (graph.directed) {
            why.fixed(root);
        } else {
            why.literal(reached[source]);
        }
        for (int node = 0; node < reached.length; node++) {
            if (earned[node]) {
                why.literal(reached[node]);
            }
        }
        for (int edge = 0; edge < weights.length; edge++) {
            if (leftOfEdge(edge) < 0) {
                why.literal(Lit.not(graph.chosen[edge]));
            } else if (weights[edge] > 0 && engine.isTrue(graph.chosen[edge])) {
                why.literal(graph.chosen[edge]);
            }
        }
        return why;
    }

    @Override
    public boolean rulesOut(Box box) {
        if (source == NONE) {
            return false;
        }
        boolean isSource =
                graph.directed ? box.min(root) == source && box.max(root) == source : box.isTrue(reached[source]);
        return isSource && GraphChecks.leastWeight(box, graph, source, reached, weights, tolls) > box.max(budget);
    }
}
