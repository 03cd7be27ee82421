package org.javacat.search.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.search.task.Branching;
import org.javacat.search.task.Task;

/**
 * Tells when search creeps over wide domains, and so should jump for a while. A false alarm costs one short spell. After a
 * relapse the spells grow fast, and also come back without evidence.
 */
public final class CreepWatch {
    /** This many tiny steps of one bound in one direction are evidence. */
    private static final int STREAK = 48;

    /** A step is tiny if it is, for its domain, what this many values are for the narrowest that is wide. */
    private static final int TINY = 4;

    private static final int SOLUTION_WEIGHT = 3;

    private static final long FIRST_SPELL = 1 << 20;
    private static final int GROWTH = 4;

    /** Evidence within this many lengths of a spell after its end is a relapse. */
    private static final int PAUSE = 4;

    private final Engine engine;
    /** Narrow decisions have few combinations, however slowly the bounds that follow from them move. */
    private final boolean decidesWide;

    // By key.
    private long[] lastBounds = {};
    private int[] streaks = {};

    private long dampingsSeen;
    private boolean evident;
    private boolean jumping;
    private boolean relapsed;
    private long spell;
    private long spellEnd;
    private long switchAt = Long.MAX_VALUE;

    CreepWatch(Task<?> task) {
        engine = task.engine;
        List<IntVar> decided = new ArrayList<>(task.decisionVariables);
        for (Branching branching : task.branchings) {
            decided.addAll(Arrays.asList(branching.variables()));
        }
        boolean wide = false;
        for (IntVar x : decided) {
            wide |= x.max() - x.min() > engine.wideAbove()
                    && (task.objective == null || x.identity() != task.objective.identity());
        }
        decidesWide = wide;
    }

    /** Hears of the literal that a learned clause has just asserted. */
    void noteLearned(int literal) {
        if (decidesWide && engine.isBound(literal)) {
            noteBound(engine.keyOf(literal), 1);
        } else if (decidesWide && engine.removesFrom(literal) >= 0) {
            IntVar x = engine.intVar(engine.removesFrom(literal));
            if (watches(x.key())) {
                noteStep(x.key(), x.max() - x.min() > engine.wideAbove() ? 1 : 0);
            }
        }
    }

    /** Hears that a solution has moved the bound of the objective, which has this key. */
    public void noteImprovement(int key) {
        noteBound(key, SOLUTION_WEIGHT);
    }

    private void noteBound(int key, int weight) {
        if (!watches(key)) {
            return;
        }
        long bound = engine.bound(key);
        long step = bound - lastBounds[key];
        lastBounds[key] = bound;
        if (step != 0) {
            noteStep(
                    key,
                    step > 0 && step <= (-engine.bound(key ^ 1) - bound) / (engine.wideAbove() / TINY) ? weight : 0);
        }
    }

    private boolean watches(int key) {
        if (!decidesWide || jumping || !engine.isWide(key)) {
            return false;
        }
        if (key >= streaks.length) {
            streaks = Arrays.copyOf(streaks, 2 * engine.intVarCount());
            lastBounds = Arrays.copyOf(lastBounds, streaks.length);
        }
        return true;
    }

    /** The weight is 0 for a step that is not tiny. */
    private void noteStep(int key, int weight) {
        streaks[key] = weight > 0 ? streaks[key] + weight : streaks[key] / 2;
        if (streaks[key] >= STREAK) {
            raiseAlarm();
        }
    }

    public void raiseAlarm() {
        evident = true;
    }

    public boolean isJumping() {
        return jumping;
    }

    /** Whether a spell should begin or end. */
    public boolean isDue() {
        return engine.work() > switchAt || (!jumping && hasEvidence());
    }

    private boolean hasEvidence() {
        return evident || engine.dampings() > dampingsSeen;
    }

    /** Begins or ends a spell if that is due. */
    void update() {
        if (!isDue()) {
            return;
        }
        if (jumping) {
            spellEnd = engine.work();
            switchAt = relapsed ? spellEnd + PAUSE * spell : Long.MAX_VALUE;
        } else {
            boolean relapse = hasEvidence() && engine.work() - spellEnd < PAUSE * spell;
            relapsed |= relapse;
            // A switch restarts the search, so spells must grow until one is long enough to get anywhere.
            spell = Math.max(FIRST_SPELL, (relapse ? GROWTH : 2) * spell);
            switchAt = engine.work() + spell;
        }
        jumping = !jumping;
        evident = false;
        dampingsSeen = engine.dampings();
        Arrays.fill(streaks, 0);
        engine.expectCreeping(jumping);
    }
}
