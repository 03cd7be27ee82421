package org.javacat.constraints.counting;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntList;
import org.javacat.constraints.support.Backoff;
import org.javacat.constraints.support.Choices;
import org.javacat.constraints.support.StrongComponents;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * Keeps only the choices that some allocation within the bounds on the class sizes makes (Régin's flow). Every inference
 * is explained by a cut: classes that are full of items which cannot leave, or classes that need every item which can
 * enter. It does not narrow the sizes.
 */
public final class ClassFlow extends Propagator implements Checkable {
    private static final long UNKNOWN = -1;
    private static final int ARCS_PER_TICK = 8;

    private final Choices choices;
    private final Backoff backoff;
    // By class.
    private final IntVar[] least;
    private final IntVar[] most;

    private final Allocation flow;
    private final StrongComponents components;
    // By component.
    private final long[] fullReason;
    private final long[] needyReason;

    private final IntList doomed = new IntList();

    /** The size of each class lies between two variables, which may be the same one. */
    public ClassFlow(Engine engine, Choices choices, IntVar[] least, IntVar[] most, boolean adaptive) {
        super(engine, Cost.GRAPH);
        this.choices = choices;
        this.least = least;
        this.most = most;
        backoff = new Backoff(engine, adaptive);
        flow = new Allocation(engine, choices) {
            @Override
            public long least(int target) {
                return least[target].min();
            }

            @Override
            public long most(int target) {
                return most[target].max();
            }
        };
        components = new Residual(choices.classCount);
        fullReason = new long[choices.classCount + 1];
        needyReason = new long[choices.classCount + 1];
    }

    @Override
    protected void watch() {
        choices.watchRemovals(engine, this);
        for (int i = 0; i < choices.classCount; i++) {
            least[i].watchMin(this, WAKE);
            most[i].watchMax(this, WAKE);
        }
    }

    @Override
    protected boolean propagate() {
        if (backoff.skips()) {
            return true;
        }
        if (!flow.repair()) {
            backoff.paidOff();
            return engine.fail(explainCut());
        }
        return isLoose() || prune();
    }

    /** A quick test that nothing can be pruned: every item can make any one move without another making way. */
    private boolean isLoose() {
        for (int target = 0; target < choices.classCount; target++) {
            boolean closed = !flow.hasRoom(target);
            boolean needy = flow.load(target) > 0 && !flow.hasSpare(target);
            for (int i = 0; (closed || needy) && i < choices.arcsInto[target].length; i++) {
                int arc = choices.arcsInto[target][i];
                if (!engine.isAssigned(choices.literal[arc]) && (flow.isChosen(arc) ? needy : closed)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean prune() {
        engine.addWork(choices.literal.length / ARCS_PER_TICK);
        components.find();
        Arrays.fill(fullReason, UNKNOWN);
        Arrays.fill(needyReason, UNKNOWN);
        // All reasons come first, as a removal can change the graph through variables that occur twice.
        doomed.clear();
        for (int item = 0; item < choices.itemCount; item++) {
            int from = flow.home(item);
            int component = components.of(from);
            for (int arc = choices.firstArc[item], end = choices.firstArc[item + 1]; arc < end; arc++) {
                if (components.of(choices.classOf[arc]) != component && flow.isOpen(arc)) {
                    doomed.add(arc);
                    findReason(from, choices.classOf[arc]);
                }
            }
        }
        if (!doomed.isEmpty()) {
            backoff.paidOff();
        }
        for (int i = 0; i < doomed.size(); i++) {
            int arc = doomed.get(i);
            long full = fullReason[components.of(choices.classOf[arc])];
            long reason = full != UNKNOWN ? full : needyReason[components.of(flow.home(choices.itemOf[arc]))];
            if (!engine.set(Lit.not(choices.literal[arc]), reason)) {
                return false;
            }
        }
        return true;
    }

    private void findReason(int from, int to) {
        if (fullReason[components.of(to)] != UNKNOWN) {
            return;
        }
        if (!flow.findRoom(to)) {
            fullReason[components.of(to)] = explainCut();
        } else if (needyReason[components.of(from)] == UNKNOWN && !flow.findSpare(from)) {
            needyReason[components.of(from)] = explainCut();
        }
    }

    private long explainCut() {
        Premises why = engine.because();
        for (int i = 0; i < flow.cutSize(); i++) {
            if (flow.cutIsFull()) {
                why.maxOf(most[flow.cutClass(i)]);
            } else {
                why.minOf(least[flow.cutClass(i)]);
            }
        }
        return flow.explainCut(why).reason();
    }

    @Override
    public boolean rulesOut(Box box) {
        return CountingChecks.sizesAreUnreachable(
                box, choices, target -> box.min(least[target]), target -> box.max(most[target]));
    }

    /** Leads from a class to those it can draw an item from. A last node lets one class grow as another shrinks. */
    private final class Residual extends StrongComponents {
        private final int hub;

        Residual(int classes) {
            super(classes + 1);
            hub = classes;
        }

        @Override
        public int degree(int node) {
            return node == hub ? hub : choices.arcsInto[node].length + 1;
        }

        @Override
        public int neighbour(int node, int index) {
            if (node == hub) {
                return flow.hasRoom(index) ? index : node;
            }
            int[] arcs = choices.arcsInto[node];
            if (index == arcs.length) {
                return flow.hasSpare(node) ? hub : node;
            }
            return flow.isOpen(arcs[index]) ? flow.home(choices.itemOf[arcs[index]]) : node;
        }
    }
}
