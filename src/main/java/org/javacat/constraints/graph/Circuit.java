package org.javacat.constraints.graph;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;
import org.javacat.constraints.counting.AllDifferent;
import org.javacat.constraints.support.Choices;
import org.javacat.constraints.support.ExplanationStore;
import org.javacat.constraints.support.RootDomains;
import org.javacat.constraints.support.Strength;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;
import org.javacat.engine.Reason;

/**
 * Successors form one cycle, and any node off it is its own successor. This propagator stops a path of fixed successors
 * from closing while a node that must be visited is outside it. Nodes count from 0.
 */
public final class Circuit extends Propagator implements Checkable {
    private static final int NONE = -1;

    private final IntVar[] successors;
    private final ExplanationStore notes;
    // By node, as they were when the run began.
    private final int[] next;
    private final boolean[] entered;
    /** The first node of the path that it is on. */
    private final int[] pathOf;

    private final IntList mandatory = new IntList();

    private Circuit(Engine engine, IntVar[] successors) {
        super(engine, Cost.LINEAR);
        this.successors = successors.clone();
        notes = new ExplanationStore(engine);
        next = new int[successors.length];
        entered = new boolean[successors.length];
        pathOf = new int[successors.length];
    }

    /** Unless nodes are optional, the cycle visits them all, and no node is its own successor. */
    public static void post(Engine engine, IntVar[] successors, boolean optional, Strength strength) {
        IntSet nodes = IntSet.range(0, successors.length - 1L);
        for (int node = 0; node < successors.length; node++) {
            RootDomains.restrict(engine, successors[node], nodes);
            if (!optional) {
                successors[node].remove(node, Reason.FACT);
            }
        }
        if (engine.isRefuted() || successors.length < 2) {
            return;
        }
        if (RootDomains.union(successors).size() < successors.length) {
            engine.addClause();
            return;
        }
        // The order of the nodes means nothing, so reasoning on bounds is left out unless it is asked for.
        AllDifferent.post(engine, successors, strength == Strength.ADAPTIVE ? Strength.VALUE : strength);
        engine.post(new Circuit(engine, successors));
        if (!AllDifferent.isLong(successors, strength)) {
            engine.post(new Reachability(engine, successors, new Choices(engine, successors, nodes)));
        }
    }

    @Override
    protected void watch() {
        for (int node = 0; node < successors.length; node++) {
            successors[node].watchFixed(this, WAKE);
            engine.watchTrue(Lit.not(successors[node].equalTo(node)), this, WAKE);
        }
    }

    /** The cheaper propagator of all-different has run, so no two paths merge. */
    @Override
    protected boolean propagate() {
        Arrays.fill(entered, false);
        Arrays.fill(pathOf, NONE);
        mandatory.clear();
        for (int node = 0; node < next.length; node++) {
            next[node] = successors[node].isFixed() ? (int) successors[node].min() : NONE;
            if (next[node] != NONE) {
                entered[next[node]] = true;
            }
            if (!successors[node].contains(node)) {
                mandatory.add(node);
            }
        }
        for (int node = 0; node < next.length; node++) {
            if (!entered[node] && next[node] != NONE && !keepOpen(node)) {
                return false;
            }
        }
        for (int node = 0; node < next.length; node++) {
            if (pathOf[node] == NONE && next[node] != NONE && next[node] != node) {
                return excludeOthers(node);
            }
        }
        return true;
    }

    private boolean keepOpen(int first) {
        int last = first;
        int arcs = 0;
        for (pathOf[first] = first; next[last] != NONE; arcs++) {
            last = next[last];
            pathOf[last] = first;
        }
        for (int i = 0; i < mandatory.size() && successors[last].contains(first); i++) {
            if (pathOf[mandatory.get(i)] != first) {
                return successors[last].remove(first, lazily(notes.add(first, arcs, mandatory.get(i))));
            }
        }
        return true;
    }

    private boolean excludeOthers(int first) {
        int arcs = 0;
        for (int node = first; pathOf[node] == NONE; node = next[node], arcs++) {
            pathOf[node] = first;
        }
        long reason = lazily(notes.add(first, arcs, NONE));
        for (int node = 0; node < next.length; node++) {
            if (pathOf[node] != first && !engine.set(successors[node].equalTo(node), reason)) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected void explain(int note, Premises why) {
        int node = notes.subject(note);
        for (long arcs = notes.from(note); arcs > 0; arcs--) {
            why.fixed(successors[node]);
            node = (int) why.min(successors[node]);
        }
        int outside = (int) notes.to(note);
        if (outside != NONE) {
            why.without(successors[outside], outside);
        }
    }

    @Override
    public boolean rulesOut(Box box) {
        return GraphChecks.circuitFallsApart(box, successors);
    }
}
