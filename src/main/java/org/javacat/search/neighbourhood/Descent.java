package org.javacat.search.neighbourhood;

import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Phases;
import org.javacat.search.branch.Searcher;
import org.javacat.search.branch.Searcher.Outcome;
import org.javacat.search.branch.Searcher.Style;

/**
 * Goes on from a solution to better ones under the same assumptions. Making the assumptions, and checking a solution,
 * cost far more on a large model than the search between them.
 */
final class Descent {
    private static final int MOST_ROUNDS = 24;

    private final Searcher searcher;
    private final Engine engine;
    private boolean exhausted;

    Descent(Searcher searcher) {
        this.searcher = searcher;
        engine = searcher.engine;
    }

    /** Whether the last run showed that its assumptions allow nothing better. */
    boolean wasExhausted() {
        return exhausted;
    }

    /** Starts where a run has found a solution, and ends at the best that it finds. */
    Outcome run(IntVar cost, long firstStep, Style style, long conflictBudget) {
        Phases phases = searcher.phases;
        Phases.Target before = phases.target();
        int assumed = searcher.assumedLevel;
        long lastConflict = searcher.conflicts + conflictBudget;
        long best = cost.min();
        long step = firstStep;
        phases.aimAtCurrent();
        Outcome outcome = Outcome.SOLUTION;
        for (int round = 0; round < MOST_ROUNDS && step > 0 && searcher.conflicts < lastConflict; round++) {
            engine.backtrack(assumed);
            step = Math.min(step, (best - cost.min() + 1) / 2);
            outcome = Outcome.ASSUMPTIONS_FAILED;
            if (step > 0) {
                if (cost.max() > best - step) {
                    searcher.decision.atMost(cost, best - step);
                    searcher.descend();
                }
                // A bold step may not use up the whole budget.
                outcome = searcher.runAbove(style, (lastConflict - searcher.conflicts) / (step > 1 ? 3 : 1) + 1);
            }
            if (outcome == Outcome.SOLUTION) {
                phases.aimAtCurrent();
                step = Math.min(IntVar.LIMIT / 2, best - cost.min()) * 2;
                best = cost.min();
            } else if (outcome == Outcome.INTERRUPTED || outcome == Outcome.REFUTED) {
                return outcome;
            } else {
                step = step > 1 ? Math.max(1, step / 8) : 0;
            }
        }
        exhausted = outcome == Outcome.ASSUMPTIONS_FAILED && step == 0;
        Phases.Target found = phases.target();
        phases.aimAt(before, searcher.loadedIntVars, searcher.loadedBoolVars);
        return outcome == Outcome.SOLUTION ? outcome : searcher.reach(found);
    }
}
