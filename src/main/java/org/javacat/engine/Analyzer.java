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
    /** By level: one more than its earliest entry in the clause. */
    private int[] earliest = new int[0];

    private final IntList touched = new IntList();
    /** Marked entries below the conflict's level. */
    private final IntList earlier = new IntList();

    private final IntList kept = new IntList();
    private int openAtConflictLevel;

    /** The result. Its first literal is the one to assert, and its second is from the latest of the other levels. */
    final IntList clause = new IntList();

    /** Whether anything reads the activity of literals. */
    boolean ranksLiterals;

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
        if (earliest.length <= trail.level) {
            earliest = new int[2 * trail.level + 1];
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
        if (engine.tracer != null) {
            report(engine.tracer);
        }
        reset();
    }

    private void report(Tracer tracer) {
        int[] entries = touched.toArray();
        Arrays.sort(entries);
        long[] needs = new long[entries.length];
        for (int i = 0; i < entries.length; i++) {
            needs[i] = state[entries[i]] >= IMPLIED ? trail.after[entries[i]] : need[entries[i]];
        }
        tracer.afterAnalysis(clause.toArray(), entries, needs);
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
        if (!ranksLiterals) {
            return;
        }
        int subject = trail.subject[entry];
        int literal = subject > 0 ? subject : engine.domains[~subject >> 1].existingBound(~subject, need[entry]);
        if (literal != Lit.NONE) {
            engine.activity.bump(Lit.variable(literal));
        }
    }

    private void minimise() {
        noteSides(earlier);
        for (int i = 0; i < earlier.size(); i++) {
            int entry = earlier.get(i);
            int known = earliest[trail.levelOf[entry]];
            earliest[trail.levelOf[entry]] = known == 0 ? entry + 1 : Math.min(known, entry + 1);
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
        // An inference has a premise at its own level, so it takes an earlier entry of that level to imply it.
        int first = earliest[trail.levelOf[entry]];
        if (first == 0 || first > entry || depth >= MAX_DEPTH) {
            return false;
        }
        long reason = trail.reason[entry];
        if (Reason.kind(reason) == Reason.KIND_CLAUSE) {
            return isClauseCovered(Reason.payload(reason), entry, depth);
        }
        if (reason == Reason.DECISION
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

    /** Reads the clause in place, because most attempts end at one of its first literals. */
    private boolean isClauseCovered(int reasonClause, int conclusion, int depth) {
        Clauses clauses = engine.clauses;
        for (int i = 1, size = clauses.size(reasonClause); i < size; i++) {
            int literal = clauses.literal(reasonClause, i) ^ 1;
            int premise = trail.entryOf[literal >> 1];
            if (premise != Trail.ROOT
                    && trail.reason[premise] != Reason.FACT
                    && !isCovered(premise, trail.threshold[literal], conclusion, depth)) {
                return false;
            }
        }
        return true;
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
            boolean implied = isImplied(premise, trail.after[premise], depth + 1);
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
            if (ranksLiterals) {
                engine.activity.bump(Lit.variable(literal));
            }
            clause.add(literal);
            int level = trail.levelOf[entry];
            if (earliest[level] == 0) {
                earliest[level] = entry + 1;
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
            earliest[trail.levelOf[entry]] = 0;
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
