package org.javacat.engine;

import java.util.Arrays;
import org.javacat.base.IntList;

/** Learns from an engine's conflicts, and keeps the number of learned clauses in check. */
public final class Learner {
    private static final int FIRST_LIMIT = 6000;
    private static final int LIMIT_GROWTH = 400;
    private static final int LAST_LIMIT = 60_000;
    private static final int MAX_WAITING_UNITS = 1000;

    private final Engine engine;
    private final Analyzer analyzer;
    /** Unit clauses that were learned above the root and have not been asserted there. */
    private final IntList units = new IntList();

    private int limit = FIRST_LIMIT;
    private int reduceAt = FIRST_LIMIT;
    private long learned;

    public Learner(Engine engine) {
        this.engine = engine;
        analyzer = new Analyzer(engine);
    }

    /** From now on, keeps the ranking that {@link Phases#mostActive()} reads. */
    public void rankLiterals() {
        analyzer.ranksLiterals = true;
    }

    /** The first step after a conflict: the lowest level at which it holds. At 0, nothing is left to search. */
    public int conflictLevel() {
        return engine.isRefuted() ? 0 : analyzer.begin();
    }

    /**
     * Learns a clause, jumps back and asserts it.
     *
     * @param floor the lowest level to jump to, which is below the conflict's
     */
    public void learn(int conflictLevel, int floor) {
        analyzer.analyze(conflictLevel);
        learned++;
        IntList clause = analyzer.clause;
        engine.backtrack(Math.max(floor, analyzer.backjumpLevel));
        if (clause.size() == 1 && engine.level() > 0 && units.size() < MAX_WAITING_UNITS) {
            units.add(clause.get(0));
        }
        engine.set(clause.get(0), clause.size() == 1 ? Reason.FACT : engine.clauses.attach(clause, analyzer.glue));
        engine.activity.decay();
        engine.clauses.decay();
        if (engine.clauses.learnedCount() >= reduceAt) {
            engine.clauses.reduce();
            limit = Math.min(LAST_LIMIT, limit + LIMIT_GROWTH);
            reduceAt = Math.max(limit, engine.clauses.learnedCount() + limit / 3);
        }
    }

    /** Instead of learning: the decisions that caused the conflict, bounds weakened as far as they can be. */
    public int[] core() {
        return analyzer.decisionsBehind();
    }

    /** Goes back to the root. */
    public void restart() {
        engine.backtrack(0);
        while (!units.isEmpty()) {
            engine.set(units.pop(), Reason.FACT);
        }
    }

    /** Rules out for good that fixed variables all keep their values. That is a conflict. */
    public void forbid(IntVar[] variables) {
        Premises current = new Premises(engine).open(engine.trail.size, 0);
        for (IntVar variable : variables) {
            current.fixed(variable);
        }
        // Sorted from the latest entry down, so that the right literals are watched and repeats meet.
        long[] ordered = new long[current.size];
        for (int i = 0; i < current.size; i++) {
            int subject = engine.trail.subject[current.entries[i]];
            int literal =
                    subject > 0 ? subject : engine.domains[~subject >> 1].boundLiteral(~subject, current.needs[i]);
            ordered[i] = (long) current.entries[i] << 32 | Lit.not(literal);
        }
        Arrays.sort(ordered);
        IntList clause = new IntList();
        for (int i = ordered.length - 1; i >= 0; i--) {
            if (i == 0 || ordered[i] != ordered[i - 1]) {
                clause.add((int) ordered[i]);
            }
        }
        long reason = clause.size() < 2 ? Reason.FACT : engine.clauses.attach(clause, Clauses.PERMANENT);
        engine.set(clause.isEmpty() ? Lit.FALSE : clause.get(0), reason);
    }

    /** The number of decision levels in the last learned clause. */
    public int glue() {
        return analyzer.glue;
    }

    /** The literal that the last learned clause asserted. */
    public int lastAsserted() {
        return analyzer.clause.get(0);
    }

    public int lastSize() {
        return analyzer.clause.size();
    }

    public int[] lastClause() {
        return analyzer.clause.toArray();
    }

    /** Counts one for each integer variable in the last learned clause, by identity. */
    public void blame(double[] counts) {
        for (int i = 0; i < analyzer.clause.size(); i++) {
            int domain = engine.trail.domainOf(analyzer.clause.get(i));
            if (domain != Trail.PLAIN && domain < counts.length) {
                counts[domain]++;
            }
        }
    }

    public long clausesLearned() {
        return learned;
    }

    public int clausesKept() {
        return engine.clauses.learnedCount();
    }
}
