package org.javacat.constraints.global;

import java.util.Arrays;
import org.javacat.base.IntList;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * Keeps only the choices that some assignment within the bounds on the class sizes makes (Régin's flow). One such
 * assignment is kept and repaired. Every inference is explained by a cut: classes that are full of items which cannot
 * leave, or classes that need every item which can enter. It does not narrow the sizes.
 */
final class ClassFlow extends Propagator {
    private static final int NONE = -1;
    private static final long UNKNOWN = -1;
    private static final int ARCS_PER_TICK = 8;

    private final Choices choices;
    private final Backoff backoff;
    /** By item: its arc in the assignment. */
    private final int[] chosen;

    // By class.
    private final IntVar[] least;
    private final IntVar[] most;
    private final int[] load;
    private final boolean[] reached;
    private final int[] reachedBy;
    private final int[] reachedFrom;
    private final int[] queue;
    private int queueEnd;

    private final Components components;
    // By component.
    private final long[] fullReason;
    private final long[] needyReason;

    private final IntList doomed = new IntList();

    /** The size of each class lies between two variables, which may be the same one. */
    ClassFlow(Engine engine, Choices choices, IntVar[] least, IntVar[] most, boolean adaptive) {
        super(engine, Cost.GRAPH);
        this.choices = choices;
        this.least = least;
        this.most = most;
        backoff = new Backoff(engine, adaptive);
        int classes = choices.classCount;
        chosen = Arrays.copyOf(choices.firstArc, choices.itemCount);
        load = new int[classes];
        for (int arc : chosen) {
            load[choices.classOf[arc]]++;
        }
        reached = new boolean[classes];
        reachedBy = new int[classes];
        reachedFrom = new int[classes];
        queue = new int[classes];
        components = new Residual(classes + 1);
        fullReason = new long[classes + 1];
        needyReason = new long[classes + 1];
    }

    @Override
    protected void watch() {
        for (int literal : choices.literal) {
            engine.watchTrue(Lit.not(literal), this, WAKE);
        }
        for (int i = 0; i < load.length; i++) {
            least[i].watchMin(this, WAKE);
            most[i].watchMax(this, WAKE);
        }
    }

    @Override
    protected boolean propagate() {
        return backoff.skips() || (repair() && prune());
    }

    private boolean repair() {
        for (int item = 0; item < chosen.length; item++) {
            if (!isOpen(chosen[item])) {
                chooseAgain(item);
            }
        }
        for (int start = 0; start < load.length; start++) {
            while (load[start] > most[start].max() || load[start] < least[start].min()) {
                boolean overfull = load[start] > most[start].max();
                int end = overfull ? findRoom(start) : findSpare(start);
                if (end == NONE) {
                    backoff.paidOff();
                    return engine.fail(explainCut(overfull));
                }
                for (; end != start; end = reachedFrom[end]) {
                    choose(reachedBy[end]);
                }
            }
        }
        return true;
    }

    private void chooseAgain(int item) {
        for (int arc = choices.firstArc[item]; arc < choices.firstArc[item + 1]; arc++) {
            if (isOpen(arc)) {
                boolean fits = hasRoom(choices.classOf[arc]);
                choose(arc);
                if (fits) {
                    return;
                }
            }
        }
    }

    private void choose(int arc) {
        int item = choices.itemOf[arc];
        load[home(item)]--;
        chosen[item] = arc;
        load[home(item)]++;
    }

    /** Searches the classes that items can be passed on to, for one that can take another. */
    private int findRoom(int start) {
        beginSearch(start);
        for (int head = 0; head < queueEnd; head++) {
            int from = queue[head];
            if (hasRoom(from)) {
                return from;
            }
            for (int member : choices.arcsInto[from]) {
                int item = choices.itemOf[member];
                if (chosen[item] == member) {
                    for (int arc = choices.firstArc[item]; arc < choices.firstArc[item + 1]; arc++) {
                        visit(choices.classOf[arc], arc, from);
                    }
                }
            }
        }
        return NONE;
    }

    /** Searches the classes that items can be drawn from, for one that can spare one. */
    private int findSpare(int start) {
        beginSearch(start);
        for (int head = 0; head < queueEnd; head++) {
            int to = queue[head];
            if (hasSpare(to)) {
                return to;
            }
            for (int arc : choices.arcsInto[to]) {
                visit(home(choices.itemOf[arc]), arc, to);
            }
        }
        return NONE;
    }

    private void beginSearch(int start) {
        while (queueEnd > 0) {
            reached[queue[--queueEnd]] = false;
        }
        reached[start] = true;
        queue[queueEnd++] = start;
    }

    private void visit(int next, int arc, int previous) {
        if (!reached[next] && isOpen(arc)) {
            reached[next] = true;
            reachedBy[next] = arc;
            reachedFrom[next] = previous;
            queue[queueEnd++] = next;
        }
    }

    /** Follows a search that found nothing. */
    private long explainCut(boolean full) {
        Premises why = engine.because();
        for (int i = 0; i < queueEnd; i++) {
            if (full) {
                why.maxOf(most[queue[i]]);
            } else {
                why.minOf(least[queue[i]]);
            }
        }
        for (int item = 0; item < chosen.length; item++) {
            if (reached[home(item)] == full) {
                choices.explainAvoidance(item, reached, !full, why);
            }
        }
        return why.reason();
    }

    private boolean prune() {
        if (isLoose()) {
            return true;
        }
        engine.addWork(choices.literal.length / ARCS_PER_TICK);
        components.find();
        Arrays.fill(fullReason, UNKNOWN);
        Arrays.fill(needyReason, UNKNOWN);
        // All reasons come first, as a removal can change the graph through variables that occur twice.
        doomed.clear();
        for (int item = 0; item < chosen.length; item++) {
            int from = home(item);
            int component = components.of(from);
            for (int arc = choices.firstArc[item], end = choices.firstArc[item + 1]; arc < end; arc++) {
                if (components.of(choices.classOf[arc]) != component && isOpen(arc)) {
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
            long reason = knownReason(home(choices.itemOf[arc]), choices.classOf[arc]);
            if (!engine.set(Lit.not(choices.literal[arc]), reason)) {
                return false;
            }
        }
        return true;
    }

    /** A quick test that nothing can be pruned: every item can make any one move without another making way. */
    private boolean isLoose() {
        for (int target = 0; target < load.length; target++) {
            boolean closed = !hasRoom(target);
            boolean needy = load[target] > 0 && !hasSpare(target);
            for (int i = 0; (closed || needy) && i < choices.arcsInto[target].length; i++) {
                int arc = choices.arcsInto[target][i];
                boolean inside = chosen[choices.itemOf[arc]] == arc;
                if (!engine.isAssigned(choices.literal[arc]) && (inside ? needy : closed)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void findReason(int from, int to) {
        if (fullReason[components.of(to)] != UNKNOWN) {
            return;
        }
        if (findRoom(to) == NONE) {
            fullReason[components.of(to)] = explainCut(true);
        } else if (needyReason[components.of(from)] == UNKNOWN) {
            findSpare(from);
            needyReason[components.of(from)] = explainCut(false);
        }
    }

    private long knownReason(int from, int to) {
        long reason = fullReason[components.of(to)];
        return reason != UNKNOWN ? reason : needyReason[components.of(from)];
    }

    private int home(int item) {
        return choices.classOf[chosen[item]];
    }

    private boolean isOpen(int arc) {
        return !engine.isFalse(choices.literal[arc]);
    }

    private boolean hasRoom(int target) {
        return load[target] < most[target].max();
    }

    private boolean hasSpare(int target) {
        return load[target] > least[target].min();
    }

    /** Leads from a class to those it can draw an item from. A last node lets one class grow as another shrinks. */
    private final class Residual extends Components {
        Residual(int nodes) {
            super(nodes);
        }

        @Override
        int degree(int node) {
            return node == load.length ? load.length : choices.arcsInto[node].length + 1;
        }

        @Override
        int neighbour(int node, int index) {
            if (node == load.length) {
                return hasRoom(index) ? index : node;
            }
            int[] arcs = choices.arcsInto[node];
            if (index == arcs.length) {
                return hasSpare(node) ? load.length : node;
            }
            return isOpen(arcs[index]) ? home(choices.itemOf[arcs[index]]) : node;
        }
    }
}
