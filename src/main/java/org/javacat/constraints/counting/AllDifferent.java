package org.javacat.constraints.counting;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.javacat.base.IntSet;
import org.javacat.constraints.support.Choices;
import org.javacat.constraints.support.RootDomains;
import org.javacat.constraints.support.Strength;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** Posts constraints that keep variables apart. */
public final class AllDifferent {
    /** The most pairs of a variable and a value that get literals in advance. */
    private static final int MOST_ARCS = 1 << 20;
    /** Each of these costs two literals and two clauses. */
    private static final int MOST_INVERSE_ARCS = 1 << 18;
    /** The most such pairs in a flow that nobody asked for. */
    static final int MOST_ADAPTIVE_ARCS = 20_000;
    /** With more values than this for each variable, few would ever need a literal. */
    private static final int MOST_VALUES_EACH = 4;

    private AllDifferent() {}

    public static void post(Engine engine, IntVar[] variables, Strength strength) {
        post(engine, variables, IntSet.EMPTY, strength);
    }

    /** Exempt values may be taken any number of times. */
    public static void post(Engine engine, IntVar[] variables, IntSet exempt, Strength strength) {
        if (variables.length < 2) {
            return;
        }
        IntSet union = RootDomains.union(variables);
        IntSet reachableExempt = exempt.intersect(union);
        forbidRepeats(engine, variables, reachableExempt);
        if (isLong(variables, MOST_ARCS, strength)) {
            engine.post(new LongDistinct(engine, variables, reachableExempt));
            if (reachableExempt.isEmpty()) {
                postBounds(engine, variables, strength, strength == Strength.BOUNDS);
            }
            return;
        }
        boolean wanted = strength == Strength.DOMAIN || union.size() <= (long) MOST_VALUES_EACH * variables.length;
        if (!wanted || RootDomains.totalSize(variables) > MOST_ARCS || engine.isRefuted()) {
            engine.post(new DistinctValues(engine, variables, reachableExempt));
            if (reachableExempt.isEmpty()) {
                postBounds(engine, variables, strength, true);
            }
            return;
        }
        Choices choices = new Choices(engine, variables, without(RootDomains.union(variables), reachableExempt));
        engine.post(new DistinctChoices(engine, choices));
        if (reachableExempt.isEmpty() && choices.values.length == variables.length) {
            for (int value = 0; value < variables.length; value++) {
                engine.addClause(choices.literalsInto(value));
            }
        }
        strengthen(engine, variables, choices, strength);
    }

    /** Posts {@code f[i] = j <-> g[j] = i}, where both count from 0. */
    public static void postInverse(Engine engine, IntVar[] f, IntVar[] g, Strength strength) {
        if (f.length != g.length) {
            engine.addClause();
            return;
        }
        IntSet indices = IntSet.range(0, f.length - 1L);
        for (int i = 0; i < f.length; i++) {
            RootDomains.restrict(engine, f[i], indices);
            RootDomains.restrict(engine, g[i], indices);
        }
        if (engine.isRefuted()) {
            return;
        }
        if (isLong(f, MOST_INVERSE_ARCS, strength) || isLong(g, MOST_INVERSE_ARCS, strength)) {
            engine.post(new LongInverse(engine, f, g));
            engine.post(new LongInverse(engine, g, f));
            postBounds(engine, f, strength, strength == Strength.BOUNDS);
            return;
        }
        imply(engine, f, g);
        imply(engine, g, f);
        strengthen(engine, f, new Choices(engine, f, indices), strength);
    }

    /** Whether taking each variable's value from the others could make too many literals. */
    private static boolean isLong(IntVar[] variables, int mostArcs, Strength strength) {
        long arcs = 0;
        for (IntVar x : variables) {
            arcs += Math.min(x.size(), variables.length);
        }
        return arcs > mostArcs && strength != Strength.DOMAIN;
    }

    public static boolean isLong(IntVar[] variables, Strength strength) {
        return isLong(variables, MOST_ARCS, strength);
    }

    private static void imply(Engine engine, IntVar[] f, IntVar[] g) {
        for (int i = 0; i < f.length; i++) {
            for (long j : f[i].values()) {
                engine.addClause(Lit.not(f[i].equalTo(j)), g[(int) j].equalTo(i));
            }
        }
    }

    private static void forbidRepeats(Engine engine, IntVar[] variables, IntSet exempt) {
        Set<List<Long>> seen = new HashSet<>();
        for (IntVar x : variables) {
            if (!seen.add(List.of((long) x.key(), x.offset()))) {
                RootDomains.restrict(engine, x, exempt);
            }
        }
    }

    private static IntSet without(IntSet narrow, IntSet exempt) {
        IntSet.Builder kept = new IntSet.Builder();
        for (long value : narrow.toArray()) {
            if (!exempt.contains(value)) {
                kept.add(value, value);
            }
        }
        return kept.build();
    }

    /** Adds the redundant propagators that see sets of variables use up sets of values. */
    private static void strengthen(Engine engine, IntVar[] variables, Choices choices, Strength strength) {
        if (strength == Strength.VALUE || variables.length < 3) {
            return;
        }
        boolean anyExempt = choices.arcsInto[choices.otherClass()].length > 0;
        boolean affordable = choices.literal.length <= MOST_ADAPTIVE_ARCS;
        if (strength == Strength.DOMAIN || (affordable && anyExempt)) {
            IntVar[] least = new IntVar[choices.classCount];
            IntVar[] most = new IntVar[choices.classCount];
            Arrays.fill(least, engine.constant(0));
            Arrays.fill(most, engine.constant(1));
            most[choices.otherClass()] = engine.constant(variables.length);
            engine.post(new ClassFlow(engine, choices, least, most, strength != Strength.DOMAIN));
        } else if (!anyExempt) {
            postBounds(engine, variables, strength, true);
        }
    }

    private static void postBounds(Engine engine, IntVar[] variables, Strength strength, boolean pushes) {
        if (strength != Strength.VALUE && variables.length > 2) {
            engine.post(new HallIntervals(engine, variables, strength == Strength.ADAPTIVE, pushes));
            engine.post(
                    new HallIntervals(engine, RootDomains.negate(variables), strength == Strength.ADAPTIVE, pushes));
        }
    }
}
