package org.javacat.search.branch;

import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.arithmetic.creep.RealFeasibility;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.search.task.Restarts;

/**
 * Decides which inequalities hold before it decides any wide variable. The relaxation can then refute a whole case at
 * once, where deciding values first would try a comparison such as {@code x < y} anew at each of them.
 */
final class CaseBrancher implements Brancher {
    private static final Restarts RESTARTS = new Restarts(Restarts.Kind.LUBY, 100, 1);

    /** The values of a variable that spans no more than this count as cases. */
    private static final int FEW = 4;

    private static final int NO_LEVEL = Integer.MAX_VALUE;
    private static final int STUCK = 16;

    /** While stuck it takes turns: ends of domains suit equations, and halves suit constraints that are not linear. */
    private static final int FAILURES_PER_TURN = 256;

    private final Searcher searcher;
    private final Engine engine;
    private final RealFeasibility relaxation;
    private final BoundTarget boundTarget;
    private final DoublingDecisions strides;
    private boolean nearBest;

    /** Its own decisions lie above this level. */
    private int firstLevel;

    private long restarts;
    private long conflictsLeft;

    /** The level from which the first value on this branch was decided. */
    private int valueLevel;
    /** Failures after such a decision, less the others, lately. */
    private int valueFailures;

    private long stuckFailures;
    private boolean equationsChanged;

    CaseBrancher(Searcher searcher, RealFeasibility relaxation) {
        this.searcher = searcher;
        this.relaxation = relaxation;
        engine = searcher.engine;
        boundTarget = new BoundTarget(engine);
        strides = new DoublingDecisions(engine);
    }

    /** Starts a dive that raises the bound of a key, if any, as far as comes easily. */
    void begin(int goal, boolean followTarget) {
        boundTarget.begin(goal);
        nearBest = followTarget;
        firstLevel = NO_LEVEL;
        valueLevel = NO_LEVEL;
        restarts = 1;
        conflictsLeft = RESTARTS.conflicts(restarts);
        valueFailures /= 2;
    }

    /** Whether it is time to check that the equations in force have a solution in integers. */
    boolean doubtsEquations() {
        boolean doubts = equationsChanged && isStuck();
        equationsChanged = false;
        return doubts;
    }

    /** Whether values keep failing within a case that the reals allow. */
    private boolean isStuck() {
        return valueFailures >= STUCK;
    }

    void noteBackjump() {
        boolean decidedValue = valueLevel != NO_LEVEL;
        valueFailures = decidedValue ? Math.min(valueFailures + 1, 2 * STUCK) : Math.max(0, valueFailures - 1);
        stuckFailures += isStuck() ? 1 : 0;
        equationsChanged = decidedValue;
        valueLevel = engine.level() <= valueLevel ? NO_LEVEL : valueLevel;
        conflictsLeft--;
        firstLevel = engine.level() < firstLevel ? NO_LEVEL : firstLevel;
        boundTarget.noteBackjump();
    }

    @Override
    public boolean choose(Decision decision) {
        firstLevel = Math.min(firstLevel, engine.level());
        if (conflictsLeft <= 0) {
            conflictsLeft = RESTARTS.conflicts(++restarts);
            engine.backtrack(firstLevel);
            boundTarget.noteBackjump();
        }
        boundTarget.concedeIfHard();
        valueLevel = engine.level() <= valueLevel ? NO_LEVEL : valueLevel;
        int literal = openCase();
        return literal == Lit.NONE ? boundTarget.choose(decision) || chooseValue(decision) : decision.literal(literal);
    }

    private int openCase() {
        // Near the optimum, the relaxation would share out the last few units among the terms in fractions.
        for (Term term : searcher.task.objectiveTerms) {
            IntVar x = term.variable();
            if (!x.isFixed() && x.max() - x.min() <= FEW && engine.isWide(x.key())) {
                return x.atMost(x.min());
            }
        }
        int active = searcher.phases.mostActiveCase(searcher.loadedBoolVars);
        return active == Lit.NONE ? relaxation.openCase() : searcher.phases.preferred(active, nearBest);
    }

    private boolean chooseValue(Decision decision) {
        valueLevel = Math.min(valueLevel, engine.level());
        int thin = isStuck() ? relaxation.thinCase() : Lit.NONE;
        if (thin != Lit.NONE) {
            equationsChanged = true;
            return decision.literal(thin);
        }
        boolean halving = isStuck() && stuckFailures / FAILURES_PER_TURN % 2 == 1;
        return (halving && searcher.completion.splitWidest(decision, searcher.task.objective))
                || (searcher.completion.choose(decision) && strides.widen(decision));
    }
}
