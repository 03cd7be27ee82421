package org.javacat.constraints.graph;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.constraints.support.Backoff;
import org.javacat.constraints.support.Choices;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.javacat.engine.Reason;

/** Takes off a cycle the nodes that cannot be reached from one that is on it, or cannot get back to it. */
final class Reachability extends Propagator implements Checkable {
    private final IntVar[] successors;
    private final Choices arcs;
    /** By node: the literal that it is its own successor. */
    private final int[] skipped;

    private final Backoff backoff;
    private final boolean[] reached;
    private final int[] queue;
    private int queueEnd;

    Reachability(Engine engine, IntVar[] successors, Choices arcs) {
        super(engine, Cost.GRAPH);
        this.successors = successors;
        this.arcs = arcs;
        backoff = new Backoff(engine, true);
        skipped = new int[successors.length];
        for (int node = 0; node < skipped.length; node++) {
            skipped[node] = successors[node].equalTo(node);
        }
        reached = new boolean[arcs.classCount];
        queue = new int[arcs.classCount];
    }

    @Override
    protected void watch() {
        arcs.watchRemovals(engine, this);
    }

    @Override
    protected boolean propagate() {
        if (backoff.skips()) {
            return true;
        }
        for (int root = 0; root < skipped.length; root++) {
            if (engine.isFalse(skipped[root])) {
                return skipUnreached(root, true) && skipUnreached(root, false);
            }
        }
        return true;
    }

    private boolean skipUnreached(int root, boolean forward) {
        search(root, forward);
        boolean explained = false;
        long reason = Reason.FACT;
        for (int node = 0; queueEnd < skipped.length && node < skipped.length; node++) {
            if (reached[node] || engine.isTrue(skipped[node])) {
                continue;
            }
            if (!explained) {
                explained = true;
                reason = explainCut(root, forward);
                backoff.paidOff();
            }
            if (!engine.set(skipped[node], reason)) {
                return false;
            }
        }
        return true;
    }

    private void search(int root, boolean forward) {
        Arrays.fill(reached, false);
        reached[root] = true;
        queue[0] = root;
        queueEnd = 1;
        for (int head = 0; head < queueEnd && queueEnd < skipped.length; head++) {
            int node = queue[head];
            if (forward) {
                for (int arc = arcs.firstArc[node]; arc < arcs.firstArc[node + 1]; arc++) {
                    visit(arcs.classOf[arc], arc);
                }
            } else {
                for (int arc : arcs.arcsInto[node]) {
                    visit(arcs.itemOf[arc], arc);
                }
            }
        }
    }

    private void visit(int node, int arc) {
        if (!reached[node] && !engine.isFalse(arcs.literal[arc])) {
            reached[node] = true;
            queue[queueEnd++] = node;
        }
    }

    private long explainCut(int root, boolean forward) {
        Premises why = engine.because().literal(Lit.not(skipped[root]));
        for (int node = 0; node < skipped.length; node++) {
            if (reached[node] == forward) {
                arcs.explainAvoidance(node, reached, !forward, why);
            }
        }
        return why.reason();
    }

    @Override
    public boolean rulesOut(Box box) {
        return GraphChecks.circuitFallsApart(box, successors);
    }
}
