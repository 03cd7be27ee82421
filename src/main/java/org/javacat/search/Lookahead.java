package org.javacat.search;

import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.jspecify.annotations.Nullable;

/**
 * Follows the annotation to the solution that it would reach first, without trying wide variables value by value. It dives
 * by cases for a <em>witness</em>, a solution that is not reported, and then asks for one that the annotation prefers.
 * When there is none, the witness has the value that the annotation would have crept to.
 */
final class Lookahead {
    private static final int NONE = -1;

    private final Engine engine;
    private final CaseBrancher cases;
    private final Strides strides;

    /** By identity. */
    private long @Nullable [] witness;
    /** The key that improves the objective, if its bound may be bolder than the best solution requires. */
    private int bold = CaseBrancher.NO_GOAL;
    /** The level to return to from the dive under way. */
    private int diveLevel = NONE;
    /** The key that the annotation wants to raise as far as it goes, and the level at which it chose that. */
    private int pursued = CaseBrancher.NO_GOAL;

    private int pursuedLevel;
    /** The opposite bound of the pursued key when the last step was asked for, and how many steps it has allowed. */
    private long lastTop;

    private int steps;
    private boolean orderDone;

    Lookahead(Engine engine, CaseBrancher cases) {
        this.engine = engine;
        this.cases = cases;
        strides = new Strides(engine);
    }

    void begin(int boldKey) {
        bold = boldKey;
        orderDone = false;
        steps = 0;
        diveLevel = NONE;
        pursued = CaseBrancher.NO_GOAL;
    }

    void noteBackjump() {
        diveLevel = engine.level() < diveLevel ? NONE : diveLevel;
        pursued = engine.level() < pursuedLevel ? CaseBrancher.NO_GOAL : pursued;
    }

    boolean decidedInOrder() {
        return diveLevel == NONE && !orderDone;
    }

    boolean choose(Brancher annotation, Decision decision) {
        if (diveLevel != NONE) {
            if (cases.choose(decision)) {
                return true;
            }
            keepWitness();
        }
        if (pursued == CaseBrancher.NO_GOAL || engine.bound(pursued) == -engine.bound(pursued ^ 1)) {
            pursued = CaseBrancher.NO_GOAL;
            boolean wasDone = orderDone;
            orderDone = !annotation.choose(decision);
            if (orderDone) {
                if (!wasDone) {
                    cases.begin(bold, false);
                }
                return cases.choose(decision);
            }
            if (decision.literal != Lit.NONE || !engine.isWide(decision.key)) {
                return true;
            }
            pursued = strides.applyTo(decision) ? decision.key : CaseBrancher.NO_GOAL;
            pursuedLevel = engine.level();
        }
        long[] values = witness;
        if (values == null || !isOpen(values)) {
            diveLevel = engine.level();
            cases.begin(pursued == CaseBrancher.NO_GOAL || steps == 0 ? bold : pursued, false);
            return cases.choose(decision);
        }
        if (bold != CaseBrancher.NO_GOAL && engine.bound(bold) < valueOf(bold, values)) {
            return decision.bound(bold, valueOf(bold, values));
        }
        return pursued == CaseBrancher.NO_GOAL || outdo(valueOf(pursued, values), decision);
    }

    /** A dive often finds the best value, so every other step asks for just one more. The rest bisect. */
    private boolean outdo(long reached, Decision decision) {
        long top = -engine.bound(pursued ^ 1);
        if (reached == top) {
            steps = 0;
            return decision.bound(pursued, top);
        }
        steps = top == lastTop ? steps + 1 : 1;
        lastTop = top;
        return decision.bound(pursued, reached + 1 + (steps % 2 == 0 ? (top - reached - 1) / 2 : 0));
    }

    private void keepWitness() {
        long[] values = new long[engine.intVarCount()];
        for (int identity = 0; identity < values.length; identity++) {
            values[identity] = engine.intVar(identity).min();
        }
        witness = values;
        engine.backtrack(diveLevel);
        diveLevel = NONE;
    }

    private boolean isOpen(long[] values) {
        for (int identity = 0; identity < values.length; identity++) {
            IntVar x = engine.intVar(identity);
            if (values[identity] < x.min() || values[identity] > x.max()) {
                return false;
            }
        }
        engine.addWork(values.length / 8);
        return true;
    }

    private static long valueOf(int key, long[] values) {
        return (key & 1) == 0 ? values[key >> 1] : -values[key >> 1];
    }
}
