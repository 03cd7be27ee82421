package org.javacat.engine;

import java.util.Arrays;

/** Picks literals for activity-based search, and remembers the solution that search should stay close to. */
public final class Phases {
    private final Engine engine;
    private final Trail trail;
    private long[] targetValues = {};
    private byte[] targetLiterals = {};

    public Phases(Engine engine) {
        this.engine = engine;
        this.trail = engine.trail;
    }

    /** Takes the current assignment, which is complete, as the target. */
    public void aimAtCurrent() {
        long[] values = new long[engine.intVarCount()];
        for (int id = 0; id < values.length; id++) {
            values[id] = trail.lower[2 * id];
        }
        aimAt(values, Arrays.copyOf(trail.value, 2 * trail.variableCount));
    }

    /** Takes over the target of an engine that was loaded alike, as far as the given counts go. */
    public void aimAt(Target target, int intVarCount, int boolVarCount) {
        aimAt(Arrays.copyOf(target.values, intVarCount), Arrays.copyOf(target.literals, 2 * (boolVarCount + 2)));
    }

    private void aimAt(long[] values, byte[] literals) {
        targetValues = values;
        targetLiterals = literals;
    }

    public Target target() {
        return new Target(targetValues, targetLiterals);
    }

    /** Decides the target's integers and plain literals, all at the current level. Returns false on a conflict. */
    public boolean decideTarget() {
        boolean holds = true;
        for (int id = 0; holds && id < targetValues.length; id++) {
            holds = engine.decideBound(2 * id, targetValues[id]) && engine.decideBound(2 * id + 1, -targetValues[id]);
        }
        for (int literal = Lit.TRUE; holds && literal < targetLiterals.length; literal += 2) {
            if (trail.domainOf(literal) == Trail.PLAIN) {
                holds = engine.decide(targetLiterals[literal] > 0 ? literal : literal ^ 1);
            }
        }
        return holds;
    }

    public boolean hasTarget(IntVar x) {
        return x.identity() < targetValues.length;
    }

    public long targetOf(IntVar x) {
        return Domain.signed(x.side, targetValues[x.identity()]) + x.offset;
    }

    /** The literal or its negation: whichever the target has, or else whichever was last true. */
    public int preferred(int literal, boolean followTarget) {
        int positive = literal & ~1;
        if (followTarget) {
            int side = trail.sideOf[positive];
            int domain = trail.domainOf(positive);
            if (domain != Trail.PLAIN && domain < targetValues.length) {
                boolean holds = side == Trail.PLAIN
                        ? targetValues[domain] == trail.threshold[positive]
                        : Domain.signed(side, targetValues[domain]) >= trail.threshold[positive];
                return holds ? positive : positive ^ 1;
            }
            if (positive < targetLiterals.length) {
                return targetLiterals[positive] > 0 ? positive : positive ^ 1;
            }
        }
        return positive ^ trail.lastSign[positive >> 1];
    }

    /** The unassigned literal most involved in recent conflicts, or {@link Lit#NONE}. */
    public int mostActive() {
        return 2 * engine.activity.best(trail);
    }

    /** As {@link #mostActive()}, but passes over the literals, made after loading, of wide variables. */
    public int mostActiveCase(int boolVarCount) {
        int literal = mostActive();
        while (literal >= 2 * (boolVarCount + 2)
                && trail.domainOf(literal) != Trail.PLAIN
                && engine.isWide(2 * trail.domainOf(literal))) {
            engine.activity.takeBest(trail.level);
            literal = mostActive();
        }
        return literal;
    }

    /** The first unassigned literal from a given one on that belongs to no integer variable, or {@link Lit#NONE}. */
    public int nextPlain(int from, int boolVarCount) {
        for (int literal = Math.max(from, Lit.TRUE); literal < 2 * (boolVarCount + 2); literal += 2) {
            if (trail.value[literal] == 0 && trail.domainOf(literal) == Trail.PLAIN) {
                return literal;
            }
        }
        return Lit.NONE;
    }

    /** A complete assignment. Nothing changes it, so threads can share it. */
    public static final class Target {
        private final long[] values;
        private final byte[] literals;

        private Target(long[] values, byte[] literals) {
            this.values = values;
            this.literals = literals;
        }
    }
}
