package org.javacat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;

/**
 * Tells when search creeps over wide domains, and so should jump for a while. Each spell of jumping is twice as long as
 * the last and needs new evidence, so a false alarm costs little.
 */
final class CreepWatch {
    /** This many tiny steps of one bound in one direction are evidence. */
    private static final int STREAK = 48;

    private static final long FIRST_SPELL = 1 << 20;

    private final Engine engine;
    /** Narrow decisions have few combinations, however slowly the bounds that follow from them move. */
    private final boolean decidesWide;

    // By key.
    private long[] lastBounds = {};
    private int[] streaks = {};

    private long dampingsSeen;
    private boolean evident;
    private boolean jumping;
    private long spell = FIRST_SPELL;
    private long spellEnd;

    CreepWatch(Task<?> task) {
        engine = task.engine;
        List<IntVar> decided = new ArrayList<>(task.decisionVariables);
        for (Branching branching : task.branchings) {
            decided.addAll(Arrays.asList(branching.variables()));
        }
        boolean wide = false;
        for (IntVar x : decided) {
            wide |= x.max() - x.min() > IntVar.WIDE
                    && (task.objective == null || x.identity() != task.objective.identity());
        }
        decidesWide = wide;
    }

    /** Hears of the literal that a learned clause has just asserted. */
    void noteLearned(int literal) {
        if (decidesWide && engine.isBound(literal)) {
            noteBound(engine.keyOf(literal));
        } else if (decidesWide && engine.removesFrom(literal) >= 0) {
            IntVar x = engine.intVar(engine.removesFrom(literal));
            if (watches(x.key())) {
                noteStep(x.key(), x.max() - x.min() > IntVar.WIDE);
            }
        }
    }

    /** Hears that search has moved the bound of a key. */
    void noteBound(int key) {
        if (!watches(key)) {
            return;
        }
        long bound = engine.bound(key);
        long step = bound - lastBounds[key];
        lastBounds[key] = bound;
        if (step != 0) {
            noteStep(key, step > 0 && step <= (-engine.bound(key ^ 1) - bound) / IntVar.WIDE);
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

    private void noteStep(int key, boolean tiny) {
        streaks[key] = tiny ? streaks[key] + 1 : streaks[key] / 2;
        evident |= streaks[key] >= STREAK;
    }

    boolean isJumping() {
        return jumping;
    }

    /** Whether a spell should begin or end. */
    boolean isDue() {
        return jumping ? engine.work() > spellEnd : evident || engine.dampings() > dampingsSeen;
    }

    /** Begins or ends a spell if that is due. */
    void update() {
        if (!isDue()) {
            return;
        }
        jumping = !jumping;
        evident = false;
        dampingsSeen = engine.dampings();
        Arrays.fill(streaks, 0);
        if (jumping) {
            spellEnd = engine.work() + spell;
            spell *= 2;
        }
    }
}
