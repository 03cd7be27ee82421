package org.javacat.search.branch;

import org.javacat.arithmetic.creep.RealFeasibility;
import org.javacat.engine.Engine;
import org.javacat.search.branch.Searcher.Style;
import org.jspecify.annotations.Nullable;

/** Checks and decides for a searcher while it would otherwise creep. */
public final class CreepJumps implements Brancher {
    private final Engine engine;
    private final RealFeasibility relaxation;
    private final CaseBrancher cases;
    private final WitnessDive lookahead;
    private @Nullable Brancher order;

    CreepJumps(Searcher searcher) {
        engine = searcher.engine;
        searcher.learner.rankLiterals();
        relaxation = new RealFeasibility(engine);
        cases = new CaseBrancher(searcher, relaxation);
        lookahead = new WitnessDive(engine, cases);
    }

    /**
     * Starts a run.
     *
     * @param binding the order in which solutions must be found, if any
     * @param goal the key that improves the objective, or {@link BoundTarget#NO_GOAL}
     */
    public void begin(Style style, @Nullable Brancher binding, int goal) {
        order = binding;
        cases.begin(goal, style.nearBest);
        lookahead.begin(goal);
    }

    /** Returns false on a conflict. The relaxation is asked even after one, as it explains with longer steps. */
    public boolean propagate() {
        boolean consistent = engine.propagate();
        return !engine.isRefuted()
                && relaxation.holds()
                && consistent
                && (!cases.doubtsEquations() || relaxation.holdsInIntegers());
    }

    public void noteBackjump() {
        cases.noteBackjump();
        lookahead.noteBackjump();
    }

    /** Whether the last decision was one of the binding order, and so came before any of another kind. */
    public boolean decidedInOrder() {
        return order != null && lookahead.decidedInOrder();
    }

    /** Whether the run should go on whatever its budget, since a solution is known that has not been reported. */
    boolean isCommitted() {
        return lookahead.isCommitted();
    }

    @Override
    public boolean choose(Decision decision) {
        return order == null ? cases.choose(decision) : lookahead.choose(order, decision);
    }
}
