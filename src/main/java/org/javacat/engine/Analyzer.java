package org.javacat.engine;

import java.util.Arrays;
import org.javacat.base.IntList;

/** Turns a conflict into a clause: resolution to the first unique implication point, then minimisation. */
final class Analyzer {
    private static final byte UNSEEN = 0;
    private static final byte MARKED = 1;
    private static final byte IMPLIED = 2;
    private static final byte NOT_IMPLIED = 3;
    private static final int MAX_DEPTH = 30;

    private final Engine engine;
    private final Trail trail;
    private final Premises premises;

    // By entry.
    private byte[] state = new byte[0];
    private long[] need = new long[0];
    /** By side: one more than its latest entry in the clause. */
    private int[] strongest = new int[0];
    /** By level. */
    private boolean[] levelInClause = new boolean[0];

    private final IntList touched = new IntList();
    /** Marked entries below the conflict's level. */
    private final IntList earlier = new IntList();

    private final IntList kept = new IntList();
    private int openAtConflictLevel;

    /** The result. Its first literal is the one to assert, and its second is from the latest of the other levels. */
    final IntList clause = new IntList();

    int backjumpLevel;
    int glue;

    Analyzer(Engine engine) {
        this.engine = engine;
        this.trail = engine.trail;
        premises = new Premises(engine);
    }

    /** Explains the current conflict, and returns the lowest level at which it holds. */
    int begin() {
        premises.size = 0;
        engine.explainConflict(premises);
        int level = 0;
        for (int i = 0; i < premises.size; i++) {
            level = Math.max(level, trail.levelOf[premises.entries[i]]);
        }
        if (state.length < trail.size) {
            state = Arrays.copyOf(state, 2 * trail.size);
            need = Arrays.copyOf(need, 2 * trail.size);
        }
        if (strongest.length < trail.sideCount) {
            strongest = new int[2 * trail.sideCount];
        }
        if (levelInClause.length <= trail.level) {
            levelInClause = new boolean[2 * trail.level + 1];
        }
        return level;
    }

    /** Follows {@link #begin()}. The level must have a single decision. */
    void analyze(int level) {
        openAtConflictLevel = 0;
        int entry = trail.size;
        while (true) {
            markPremises(level);
            do {
                entry--;
            } while (state[entry] != MARKED);
            if (--openAtConflictLevel == 0) {
                break;
            }
            state[entry] = UNSEEN;
            bumpLiteral(entry);
            long reason = trail.reason[entry];
            if (Reason.kind(reason) == Reason.KIND_CLAUSE) {
                engine.clauses.bump(Reason.payload(reason));
            }
            premises.addReason(reason, trail.subject[entry], need[entry], entry);
        }
        minimise();
        buildClause(entry);
        reset();
    }

    /** Follows {@link #begin()}. Returns the decisions behind the conflict, as literals. */
    int[] decisionsBehind() {
        IntList decisions = new IntList();
        for (int entry = trail.size - 1; entry >= 0; entry--) {
            markPremises(-1);
            if (state[entry] == MARKED) {
                if (trail.reason[entry] == Reason.DECISION) {
                    decisions.add(literalOf(entry));
                } else {
                    premises.addReason(trail.reason[entry], trail.subject[entry], need[entry], entry);
                }
            }
        }
        reset();
        return decisions.toArray();
    }

    private void markPremises(int conflictLevel) {
        for (int i = 0; i < premises.size; i++) {
            int entry = premises.entries[i];
            if (state[entry] == MARKED) {
                need[entry] = Math.max(need[entry], premises.needs[i]);
                continue;
            }
            state[entry] = MARKED;
            need[entry] = premises.needs[i];
            touched.add(entry);
            if (trail.levelOf[entry] == conflictLevel) {
                openAtConflictLevel++;
            } else {
                earlier.add(entry);
            }
        }
        premises.size = 0;
    }

    private void bumpLiteral(int entry) {
        int subject = trail.subject[entry];
        int literal = subject > 0 ? subject : engine.domains[~subject >> 1].existingBound(~subject, need[entry]);
        if (literal != Lit.NONE) {
            engine.activity.bump(Lit.variable(literal));
        }
    }

    private void minimise() {
        noteSides(earlier);
        for (int i = 0; i < earlier.size(); i++) {
            levelInClause[trail.levelOf[earlier.get(i)]] = true;
        }
        kept.clear();
        for (int i = 0; i < earlier.size(); i++) {
            int entry = earlier.get(i);
            if (isImplied(entry, need[entry], 0)) {
                bumpLiteral(entry);
            } else {
                kept.add(entry);
            }
        }
        forgetSidesAndLevels(earlier);
    }

    /** Whether an entry follows from marked entries that came before it. */
    private boolean isImplied(int entry, long bound, int depth) {
        long reason = trail.reason[entry];
        if (reason == Reason.DECISION
                || depth == MAX_DEPTH
                || (Reason.kind(reason) == Reason.KIND_LAZY
                        && !engine.scheduler.propagator(Reason.owner(reason)).explainsCheaply())) {
            return false;
        }
        int start = premises.size;
        premises.addReason(reason, trail.subject[entry], bound, entry);
        boolean implied = true;
        for (int i = start, end = premises.size; implied && i < end; i++) {
            implied = isCovered(premises.entries[i], premises.needs[i], entry, depth);
        }
        premises.size = start;
        return implied;
    }

    private boolean isCovered(int premise, long bound, int conclusion, int depth) {
        int subject = trail.subject[premise];
        if (subject < 0 && strongest[~subject] > premise + 1 && strongest[~subject] <= conclusion) {
            return true;
        }
        if (state[premise] == MARKED) {
            return subject > 0 || bound <= need[premise];
        }
        if (state[premise] == UNSEEN) {
            boolean implied =
                    levelInClause[trail.levelOf[premise]] && isImplied(premise, trail.after[premise], depth + 1);
            state[premise] = implied ? IMPLIED : NOT_IMPLIED;
            touched.add(premise);
        }
        return state[premise] == IMPLIED;
    }

    private void buildClause(int asserting) {
        kept.add(asserting);
        noteSides(kept);
        clause.clear();
        backjumpLevel = 0;
        glue = 0;
        for (int i = kept.size() - 1; i >= 0; i--) {
            int entry = kept.get(i);
            int subject = trail.subject[entry];
            if (subject < 0 && strongest[~subject] != entry + 1) {
                continue;
            }
            int literal = literalOf(entry) ^ 1;
            engine.activity.bump(Lit.variable(literal));
            clause.add(literal);
            int level = trail.levelOf[entry];
            if (!levelInClause[level]) {
                levelInClause[level] = true;
                glue++;
            }
            if (entry != asserting && level > backjumpLevel) {
                backjumpLevel = level;
                clause.set(clause.size() - 1, clause.get(1));
                clause.set(1, literal);
            }
        }
        forgetSidesAndLevels(kept);
    }

    private int literalOf(int entry) {
        int subject = trail.subject[entry];
        return subject > 0 ? subject : engine.domains[~subject >> 1].boundLiteral(~subject, need[entry]);
    }

    private void noteSides(IntList entries) {
        for (int i = 0; i < entries.size(); i++) {
            int subject = trail.subject[entries.get(i)];
            if (subject < 0) {
                strongest[~subject] = Math.max(strongest[~subject], entries.get(i) + 1);
            }
        }
    }

    private void forgetSidesAndLevels(IntList entries) {
        for (int i = 0; i < entries.size(); i++) {
            int entry = entries.get(i);
            levelInClause[trail.levelOf[entry]] = false;
            if (trail.subject[entry] < 0) {
                strongest[~trail.subject[entry]] = 0;
            }
        }
    }

    private void reset() {
        while (!touched.isEmpty()) {
            state[touched.pop()] = UNSEEN;
        }
        earlier.clear();
    }
}
