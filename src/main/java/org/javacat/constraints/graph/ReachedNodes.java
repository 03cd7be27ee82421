package org.javacat.constraints.graph;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.constraints.support.RootDomains;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.javacat.engine.Reason;

/**
 * A node's literal is true exactly if chosen edges lead to it from the root. Clauses spread truth along the edges, and
 * this propagator falsifies the nodes that are cut off.
 */
public final class ReachedNodes extends Propagator implements Checkable {
    private final EdgeGraph graph;
    private final IntVar root;
    private final int[] reached;
    private final boolean[] visited;
    private final IntList queue = new IntList();

    private ReachedNodes(Engine engine, EdgeGraph graph, IntVar root, int[] reached) {
        super(engine, Cost.SUPERLINEAR);
        this.graph = graph;
        this.root = root;
        this.reached = reached.clone();
        visited = new boolean[reached.length];
    }

    public static void post(Engine engine, EdgeGraph graph, IntVar root, int[] reached) {
        RootDomains.restrict(engine, root, IntSet.range(0, reached.length - 1L));
        for (int node = 0; node < reached.length && !engine.isRefuted(); node++) {
            IntList ways = new IntList();
            ways.add(Lit.not(reached[node]));
            ways.add(root.equalTo(node));
            engine.addClause(Lit.not(root.equalTo(node)), reached[node]);
            for (int arc : graph.arcsIn[node]) {
                ways.add(graph.literal(arc));
                engine.addClause(Lit.not(reached[graph.tail[arc]]), Lit.not(graph.literal(arc)), reached[node]);
            }
            engine.addClause(ways.toArray());
        }
        if (!engine.isRefuted()) {
            engine.post(new ReachedNodes(engine, graph, root, reached));
        }
    }

    @Override
    protected void watch() {
        root.watchDomain(this, WAKE);
        EdgeGraph.watch(engine, graph.chosen, false, this);
        EdgeGraph.watch(engine, reached, false, this);
        if (!graph.directed && !root.isFixed()) {
            EdgeGraph.watch(engine, reached, true, this);
        }
    }

    @Override
    protected boolean propagate() {
        int standIn = root.isFixed() ? -1 : graph.standInForRoot(engine, reached);
        search(standIn);
        boolean explained = false;
        long reason = Reason.FACT;
        for (int node = 0; node < reached.length; node++) {
            if (visited[node] || engine.isFalse(reached[node])) {
                continue;
            }
            if (!explained) {
                explained = true;
                reason = explainCut(standIn);
            }
            if (!engine.set(Lit.not(reached[node]), reason)) {
                return false;
            }
        }
        return true;
    }

    private void search(int standIn) {
        Arrays.fill(visited, false);
        queue.clear();
        for (int node = 0; node < reached.length; node++) {
            if (standIn < 0 ? root.contains(node) : node == standIn) {
                visited[node] = true;
                queue.add(node);
            }
        }
        for (int i = 0; i < queue.size() && queue.size() < reached.length; i++) {
            for (int arc : graph.arcsOut[queue.get(i)]) {
                int node = graph.head[arc];
                if (!visited[node] && !engine.isFalse(graph.literal(arc)) && !engine.isFalse(reached[node])) {
                    visited[node] = true;
                    queue.add(node);
                }
            }
        }
        engine.addWork(queue.size() / 8);
    }

    private long explainCut(int standIn) {
        Premises why = engine.because();
        if (standIn >= 0) {
            why.literal(reached[standIn]);
        }
        for (int node = 0; node < reached.length; node++) {
            if (visited[node]) {
                continue;
            }
            if (standIn < 0) {
                why.without(root, node);
            }
            for (int arc : graph.arcsIn[node]) {
                if (visited[graph.tail[arc]]) {
                    why.literal(Lit.not(engine.isFalse(reached[node]) ? reached[node] : graph.literal(arc)));
                }
            }
        }
        return why.reason();
    }

    @Override
    public boolean rulesOut(Box box) {
        return GraphChecks.nodeIsCutOff(box, graph, root, reached);
    }
}
