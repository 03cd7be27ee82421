package org.javacat.search;

import org.javacat.arithmetic.Relaxation;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;

/**
 * Decides which inequalities hold before it decides any wide variable. The relaxation can then refute a whole case at
 * once, where deciding values first would try a comparison such as {@code x < y} anew at each of them.
 */
final class CaseBrancher implements Brancher {
    static final int NO_GOAL = -1;

    /** The parts of its range that a goal concedes, in turn. */
    private static final double[] CONCESSIONS = {0, 0x1p-20, 0x1p-10, 0.5};

    private static final int CONFLICTS_PER_CONCESSION = 50;
    private static final int STUCK = 16;
    private static final int UNDECIDED = Integer.MAX_VALUE;

    private final Searcher searcher;
    private final Engine engine;
    private final Relaxation relaxation;
    private final Strides strides;

    private int goal = NO_GOAL;
    private boolean nearBest;
    /** The level from which the goal was decided. */
    private int goalLevel = UNDECIDED;

    private int goalConflicts;
    private int concession;
    /** Whether the last decision came after all the cases. */
    private boolean decidedValue;

    private int valueFailures;

    CaseBrancher(Searcher searcher, Relaxation relaxation) {
        this.searcher = searcher;
        this.relaxation = relaxation;
        engine = searcher.engine;
        strides = new Strides(engine);
    }

    /** Starts a dive that raises the bound of a key as far as its case allows, if that comes easily. */
    void begin(int goalKey, boolean followTarget) {
        goal = goalKey;
        nearBest = followTarget;
        goalLevel = UNDECIDED;
        goalConflicts = 0;
        concession = 0;
        valueFailures /= 2;
    }

    /** Whether values keep failing within a case that the reals allow. */
    boolean isStuck() {
        return valueFailures >= STUCK;
    }

    void noteBackjump() {
        valueFailures = decidedValue ? Math.min(valueFailures + 1, 2 * STUCK) : Math.max(0, valueFailures - 1);
        goalConflicts += goalLevel == UNDECIDED ? 0 : 1;
        goalLevel = engine.level() <= goalLevel ? UNDECIDED : goalLevel;
    }

    @Override
    public boolean choose(Decision decision) {
        if (goalConflicts >= CONFLICTS_PER_CONCESSION && concession < CONCESSIONS.length) {
            engine.backtrack(goalLevel);
            goalLevel = UNDECIDED;
            goalConflicts = 0;
            concession++;
        }
        int active = searcher.phases.mostActiveCase(searcher.loadedBoolVars);
        int literal = active == Lit.NONE ? relaxation.openCase() : searcher.phases.preferred(active, nearBest);
        decidedValue = literal == Lit.NONE;
        if (literal != Lit.NONE) {
            return decision.literal(literal);
        }
        if (chooseGoal(decision)) {
            return true;
        }
        literal = isStuck() ? relaxation.thinCase() : Lit.NONE;
        return literal == Lit.NONE ? searcher.completion.choose(decision) && strides.widen(decision) : decision.literal(literal);
    }

    private boolean chooseGoal(Decision decision) {
        if (goal == NO_GOAL || goalLevel != UNDECIDED || concession == CONCESSIONS.length) {
            return false;
        }
        long top = -engine.bound(goal ^ 1);
        long width = top - engine.bound(goal);
        if (width == 0) {
            return false;
        }
        goalLevel = engine.level();
        return decision.bound(goal, top - (long) (CONCESSIONS[concession] * (double) width));
    }
}
