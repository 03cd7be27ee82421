package org.javacat.constraints.scheduling;

import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** Keeps tasks apart, by literals for their order and by edge finding. A task counts if its literal is true. */
final class Disjunctive {
    private final Engine engine;
    private final IntVar[] starts;
    private final IntVar[] durations;
    private final int[] counts;

    /** Unless strict, a task without duration does not count. */
    Disjunctive(Engine engine, IntVar[] starts, IntVar[] durations, int[] present, boolean strict) {
        this.engine = engine;
        this.starts = starts;
        this.durations = durations;
        counts = present.clone();
        for (int task = 0; !strict && task < counts.length; task++) {
            counts[task] = both(present[task], durations[task].atLeast(1));
        }
    }

    private int both(int a, int b) {
        if (engine.isTrue(a) || engine.isFalse(b)) {
            return b;
        }
        if (engine.isTrue(b) || engine.isFalse(a)) {
            return a;
        }
        int both = engine.newLiteral();
        engine.addClause(Lit.not(both), a);
        engine.addClause(Lit.not(both), b);
        engine.addClause(both, Lit.not(a), Lit.not(b));
        return both;
    }

    void post() {
        for (int i = 0; i < starts.length; i++) {
            for (int j = 0; j < i; j++) {
                if (!engine.isFalse(counts[i]) && !engine.isFalse(counts[j]) && !precedes(i, j) && !precedes(j, i)) {
                    order(i, j);
                }
            }
        }
        if (starts.length > 2 && EdgeFinder.fits(starts, durations)) {
            engine.post(new EdgeFinder(engine, starts, durations, counts, false));
            engine.post(new EdgeFinder(engine, starts, durations, counts, true));
        }
    }

    private boolean precedes(int first, int second) {
        return starts[first].max() + durations[first].max() <= starts[second].min();
    }

    /** The literals of a pair with a task that does not count are false, so that search has nothing to decide. */
    private void order(int i, int j) {
        boolean certain = engine.isTrue(counts[i]) && engine.isTrue(counts[j]);
        int forward = engine.newLiteral();
        int backward = certain ? Lit.not(forward) : engine.newLiteral();
        if (!certain) {
            engine.addClause(Lit.not(counts[i]), Lit.not(counts[j]), forward, backward);
            engine.addClause(Lit.not(forward), Lit.not(backward));
            for (int literal : new int[] {forward, backward}) {
                engine.addClause(Lit.not(literal), counts[i]);
                engine.addClause(Lit.not(literal), counts[j]);
            }
        }
        gap(i, j).postAtLeast(0, forward);
        gap(j, i).postAtLeast(0, backward);
    }

    /** The time from the end of one task to the start of another. */
    private LinearSum gap(int first, int second) {
        return new LinearSum(engine).add(starts[second]).add(-1, starts[first]).add(-1, durations[first]);
    }
}
