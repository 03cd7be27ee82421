package org.javacat.search.strategy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Reason;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.task.Task;

/**
 * Raises the lower bound of a sum from below (Gange, Berg, Demirović and Stuckey, 2020). It assumes that every term is at
 * its least. When some cannot all be, a new variable for their sum takes over part of their weight and starts one higher.
 */
final class UnsatCoreSearch {
    private static final int CONFLICTS = 1000;
    /** With some terms left free, any answer would beat the best solution, so waiting for one is hopeless. */
    private static final int PARTIAL_CONFLICTS = 20;

    private static final long MAX_MAGNITUDE = 1L << 50;

    private static final class Part {
        final IntVar variable;
        long weight;
        /** New sums are left unassumed until the other terms give no more cores, which keeps the cores small. */
        boolean waiting;

        Part(IntVar variable, long weight, boolean waiting) {
            this.variable = variable;
            this.weight = weight;
            this.waiting = waiting;
        }
    }

    private final Searcher searcher;
    private final Engine engine;
    private final IntVar objective;
    /** The objective is this plus the parts, which are listed by key. */
    private final long constant;

    private final Map<Integer, Part> parts = new LinkedHashMap<>();
    /** Lighter parts are not assumed yet. */
    private long stratum;

    UnsatCoreSearch(Task<?> task, IntVar objective, Searcher searcher) {
        this.searcher = searcher;
        this.objective = objective;
        engine = searcher.engine;
        LinearSum sum = new LinearSum(engine).add(task.objectiveConstant);
        double magnitude = Math.abs((double) task.objectiveConstant);
        for (LinearSum.Term term : task.objectiveTerms) {
            IntVar x = term.variable();
            magnitude += (double) term.coefficient()
                    * ((double) Math.max(-x.min(), x.max()) + Math.abs((double) x.offset()));
            sum.add(magnitude < MAX_MAGNITUDE ? term.coefficient() : 0, x);
        }
        constant = sum.constant();
        for (LinearSum.Term term : magnitude < MAX_MAGNITUDE ? sum.terms() : new LinearSum.Term[0]) {
            parts.put(term.variable().key(), new Part(term.variable(), term.coefficient(), false));
            stratum = Math.max(stratum, term.coefficient());
        }
    }

    boolean isUsable() {
        return parts.size() > 2;
    }

    /** Looks for one core, from the root. It is only out of conflicts when it is stuck. */
    Outcome run() {
        if (!shareBounds()) {
            return Outcome.REFUTED;
        }
        engine.openLevel();
        for (Part part : parts.values()) {
            if (part.weight >= stratum && !part.waiting) {
                // An earlier assumption moves only its own variable, so this one is still open or true.
                engine.decideBound(part.variable.key() ^ 1, -part.variable.min());
            }
        }
        boolean partial = isPartial();
        Outcome outcome = searcher.runUnderFirstLevel(partial ? PARTIAL_CONFLICTS : CONFLICTS);
        if (outcome == Outcome.ASSUMPTIONS_FAILED) {
            int[] core = searcher.learner.core();
            searcher.learner.restart();
            relax(core);
            return shareBounds() ? outcome : Outcome.REFUTED;
        }
        assumeMore();
        return partial && outcome == Outcome.OUT_OF_CONFLICTS ? Outcome.ASSUMPTIONS_FAILED : outcome;
    }

    private boolean isPartial() {
        for (Part part : parts.values()) {
            if (part.waiting || part.weight < stratum) {
                return true;
            }
        }
        return false;
    }

    /** The parts bound the objective from below, and the gap that is left bounds each part from above. */
    private boolean shareBounds() {
        long least = constant;
        for (Part part : parts.values()) {
            least += part.weight * part.variable.min();
        }
        long gap = objective.max() - least;
        for (Part part : parts.values()) {
            part.variable.setMax(part.variable.min() + Math.max(0, gap) / part.weight, Reason.FACT);
        }
        return objective.setMin(least, Reason.FACT) && engine.propagate();
    }

    private void relax(int[] core) {
        List<Part> members = new ArrayList<>();
        long weight = Long.MAX_VALUE;
        LinearSum sum = new LinearSum(engine);
        long assumed = 0;
        for (int literal : core) {
            Part part = parts.get(engine.keyOf(literal) ^ 1);
            if (part != null) {
                members.add(part);
                weight = Math.min(weight, part.weight);
                sum.add(part.variable);
                assumed += part.variable.min();
            }
        }
        boolean open = true;
        for (int literal : core) {
            open &= !engine.isAssigned(literal);
        }
        engine.addClause(Logic.negate(core));
        if (!open || members.size() < 2 || engine.isRefuted()) {
            return;
        }
        IntVar total = sum.toVar();
        total.setMin(assumed + 1, Reason.FACT);
        for (Part part : members) {
            part.weight -= weight;
            if (part.weight == 0) {
                parts.remove(part.variable.key());
            }
        }
        parts.put(total.key(), new Part(total, weight, true));
    }

    private void assumeMore() {
        boolean anyWaiting = false;
        long next = 1;
        for (Part part : parts.values()) {
            anyWaiting |= part.waiting;
            part.waiting = false;
            next = part.weight < stratum ? Math.max(next, part.weight) : next;
        }
        stratum = anyWaiting ? stratum : Math.max(1, Math.min(next, stratum / 2));
    }
}
