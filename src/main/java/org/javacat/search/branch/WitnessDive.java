package org.javacat.search.branch;

import static org.javacat.search.branch.BoundTarget.NO_GOAL;

import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.jspecify.annotations.Nullable;

/**
 * Follows an order to the solution that it would reach first, without trying wide variables value by value. It dives by
 * cases for a <em>witness</em>, a solution that is not reported, and then asks for one that the order prefers. When there
 * is none, the witness has the value that the order would have crept to.
 */
final class WitnessDive {
    private static final int NO_LEVEL = -1;

    // The better the witness, the fewer solutions are left to put in order. So better ones are sought first, briefly.
    private static final int TRIALS = 8;
    private static final int CONFLICTS_PER_TRIAL = 500;

    private final Engine engine;
    private final CaseBrancher cases;

    /** By identity. */
    private long @Nullable [] witness;
    /** The level to return to from the dive under way. */
    private int diveLevel = NO_LEVEL;

    private boolean committed;
    private boolean orderDone;

    /** The key that improves the objective. The solution that is reported is as good as the witness. */
    private int goal = NO_GOAL;
    /** The level from which a better witness is being sought. */
    private int trialLevel = NO_LEVEL;

    private int trialsLeft;
    private int trialConflicts;

    /** The key that the order wants to raise as far as it goes, and the level at which it chose that. */
    private int pursued = NO_GOAL;

    private int pursuedLevel;
    /** How far the pursued key could go when the last step was asked for, and how many have been asked for since. */
    private long lastTop;

    private int steps;

    WitnessDive(Engine engine, CaseBrancher cases) {
        this.engine = engine;
        this.cases = cases;
    }

    void begin(int goalKey) {
        goal = goalKey;
        committed = false;
        diveLevel = NO_LEVEL;
        orderDone = false;
        trialLevel = NO_LEVEL;
        trialsLeft = TRIALS;
        trialConflicts = 0;
        pursued = NO_GOAL;
        steps = 0;
    }

    void noteBackjump() {
        trialConflicts += trialLevel == NO_LEVEL ? 0 : 1;
        trialLevel = engine.level() <= trialLevel ? NO_LEVEL : trialLevel;
        diveLevel = engine.level() < diveLevel ? NO_LEVEL : diveLevel;
        pursued = engine.level() < pursuedLevel ? NO_GOAL : pursued;
    }

    /** Whether it has had a witness since it began, so that it is sure to reach a solution. */
    boolean isCommitted() {
        return committed;
    }

    boolean decidedInOrder() {
        return diveLevel == NO_LEVEL && !orderDone;
    }

    boolean choose(Brancher order, Decision decision) {
        if (trialLevel != NO_LEVEL && trialConflicts >= CONFLICTS_PER_TRIAL) {
            engine.backtrack(trialLevel);
            trialLevel = NO_LEVEL;
            diveLevel = NO_LEVEL;
        }
        if (diveLevel != NO_LEVEL && continueDive(decision)) {
            return true;
        }
        if (pursued == NO_GOAL || engine.bound(pursued) == top(pursued)) {
            pursued = NO_GOAL;
            if (!order.choose(decision)) {
                return complete(decision);
            }
            orderDone = false;
            if (!isOnWideVariable(decision)) {
                return true;
            }
            pursued = decision.fixesAtEnd(engine) ? decision.key : NO_GOAL;
            pursuedLevel = engine.level();
        }
        long[] values = witness;
        if (values == null || !isOpen(values)) {
            diveLevel = engine.level();
            cases.begin(pursued == NO_GOAL || steps == 0 ? goal : pursued, false);
            return cases.choose(decision);
        }
        committed = true;
        return (goal != NO_GOAL && tightenGoal(valueOf(goal, values), decision))
                || pursued == NO_GOAL
                || outdo(valueOf(pursued, values), decision);
    }

    private boolean isOnWideVariable(Decision decision) {
        return decision.literal == Lit.NONE && engine.isWide(decision.key);
    }

    /** Returns false when the dive has ended with a witness. */
    private boolean continueDive(Decision decision) {
        if (cases.choose(decision)) {
            return true;
        }
        long[] values = new long[engine.intVarCount()];
        for (int identity = 0; identity < values.length; identity++) {
            values[identity] = engine.intVar(identity).min();
        }
        witness = values;
        engine.backtrack(diveLevel);
        diveLevel = NO_LEVEL;
        if (trialLevel != NO_LEVEL) {
            trialLevel = NO_LEVEL;
            trialConflicts = 0;
            trialsLeft--;
        }
        return false;
    }

    private boolean complete(Decision decision) {
        if (!orderDone) {
            orderDone = true;
            cases.begin(goal, false);
        }
        return cases.choose(decision);
    }

    private boolean tightenGoal(long reached, Decision decision) {
        if (reached < top(goal) && trialsLeft > 0 && trialConflicts < CONFLICTS_PER_TRIAL) {
            trialLevel = engine.level();
            steps = 0;
            return decision.bound(goal, reached + 1);
        }
        return engine.bound(goal) < reached && decision.bound(goal, reached);
    }

    /** A dive often finds the best value, so every other step asks for just one more. The rest bisect. */
    private boolean outdo(long reached, Decision decision) {
        long top = top(pursued);
        if (reached == top) {
            steps = 0;
            return decision.bound(pursued, top);
        }
        steps = top == lastTop ? steps + 1 : 1;
        lastTop = top;
        return decision.bound(pursued, reached + 1 + (steps % 2 == 0 ? (top - reached - 1) / 2 : 0));
    }

    private boolean isOpen(long[] values) {
        engine.addWork(values.length / 8);
        for (int identity = 0; identity < values.length; identity++) {
            IntVar x = engine.intVar(identity);
            if (values[identity] < x.min() || values[identity] > x.max()) {
                return false;
            }
        }
        return true;
    }

    private long top(int key) {
        return -engine.bound(key ^ 1);
    }

    private static long valueOf(int key, long[] values) {
        return (key & 1) == 0 ? values[key >> 1] : -values[key >> 1];
    }
}
