package org.javacat.constraints.graph;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntList;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** The chosen edges of an undirected graph hold no cycle. */
public final class Forest extends Propagator implements Checkable {
    private static final int NONE = -1;

    private final EdgeGraph graph;
    // By node, in the trees of chosen edges.
    private final int[] top;
    private final int[] depth;
    private final int[] arcDown;

    private final IntList open = new IntList();

    public Forest(Engine engine, EdgeGraph graph) {
        super(engine, Cost.LINEAR);
        this.graph = graph;
        top = new int[graph.nodeCount];
        depth = new int[graph.nodeCount];
        arcDown = new int[graph.nodeCount];
    }

    @Override
    protected void watch() {
        EdgeGraph.watch(engine, graph.chosen, true, this);
    }

    @Override
    protected boolean propagate() {
        Arrays.fill(top, NONE);
        for (int node = 0; node < top.length; node++) {
            if (top[node] == NONE) {
                growTree(node);
            }
        }
        engine.addWork(graph.chosen.length / 16);
        for (int edge = 0; edge < graph.chosen.length; edge++) {
            int from = graph.tail[edge];
            int to = graph.head[edge];
            boolean closes = top[from] == top[to] && !hangsBy(from, edge) && !hangsBy(to, edge);
            if (closes
                    && !engine.isFalse(graph.chosen[edge])
                    && !engine.set(Lit.not(graph.chosen[edge]), explainPath(from, to))) {
                return false;
            }
        }
        return true;
    }

    private boolean hangsBy(int node, int edge) {
        return arcDown[node] != NONE && graph.edgeOf(arcDown[node]) == edge;
    }

    private void growTree(int first) {
        top[first] = first;
        depth[first] = 0;
        arcDown[first] = NONE;
        for (open.add(first); !open.isEmpty(); ) {
            int node = open.pop();
            for (int arc : graph.arcsOut[node]) {
                int below = graph.head[arc];
                if (top[below] == NONE && engine.isTrue(graph.literal(arc))) {
                    top[below] = first;
                    depth[below] = depth[node] + 1;
                    arcDown[below] = arc;
                    open.add(below);
                }
            }
        }
    }

    private long explainPath(int from, int to) {
        Premises why = engine.because();
        for (int one = from, other = to; one != other; ) {
            int deeper = depth[one] >= depth[other] ? one : other;
            why.literal(graph.literal(arcDown[deeper]));
            other = deeper == one ? other : one;
            one = graph.tail[arcDown[deeper]];
        }
        return why.reason();
    }

    @Override
    public boolean rulesOut(Box box) {
        return GraphChecks.hasCycle(box, graph);
    }
}
