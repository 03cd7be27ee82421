package org.javacat.search;

import org.javacat.arithmetic.Relaxation;
import org.javacat.engine.Engine;
import org.javacat.search.Searcher.Style;

/** Checks and decides for a searcher while it would otherwise creep. */
final class Jumps implements Brancher {
    private final Engine engine;
    private final Relaxation relaxation;
    private final CaseBrancher cases;
    private final Lookahead lookahead;
    private boolean inOrder;

    Jumps(Searcher searcher) {
        engine = searcher.engine;
        searcher.learner.rankLiterals();
        relaxation = new Relaxation(engine);
        cases = new CaseBrancher(searcher, relaxation);
        lookahead = new Lookahead(engine, searcher.annotation, cases);
    }

    /**
     * Starts a run.
     *
     * @param binding whether the annotation is more than advice
     * @param goal the key that improves the objective, or {@link CaseBrancher#NO_GOAL}
     */
    void begin(Style style, boolean binding, int goal) {
        inOrder = binding;
        cases.begin(goal, style.nearBest);
        lookahead.begin(goal);
    }

    /** Returns false on a conflict. The relaxation is asked even after one, as it explains with longer steps. */
    boolean propagate() {
        boolean consistent = engine.propagate();
        return !engine.isRefuted() && relaxation.holds() && consistent;
    }

    void noteBackjump() {
        cases.noteBackjump();
        lookahead.noteBackjump();
    }

    @Override
    public boolean choose(Decision decision) {
        return inOrder ? lookahead.choose(decision) : cases.choose(decision);
    }
}
