package org.javacat.arithmetic.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.javacat.arithmetic.EnforcedRows;
import org.javacat.arithmetic.EnforcedRows.Limit;
import org.javacat.arithmetic.EnforcedRows.Sum;
import org.javacat.arithmetic.Linear;
import org.javacat.engine.BoundOrigins;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.jspecify.annotations.Nullable;

/**
 * Checks together, over the reals, all the inequalities on wide variables whose conditions hold. It finds in one step
 * the conflicts that bounds would creep towards. It is no propagator: search asks it while that is worth the time.
 */
public final class RealFeasibility {
    /** Of sums times unknowns. Every check visits them all. */
    private static final long MAX_ENTRIES = 1 << 22;

    private static final int WORK_PER_TICK = 16;
    private static final int WEIGHT_BITS = 61;

    /** A check gives up after this many contradictions that were rounding errors. */
    private static final int ATTEMPTS = 4;

    /** Values that cannot all be this far from their bounds may have no integers between them. */
    private static final int MARGIN = 2;

    private final Engine engine;
    private final BoundOrigins origins;
    /** The numbers of the propagators that gave inequalities. */
    private final BitSet linear = new BitSet();

    private final List<Sum> sums;
    private final Limit[][] limits;
    /** By unknown. */
    private final int[] identities;

    private final RealSums reals;
    /** For sum s: at 2s its tightest limit in force, and at 2s + 1 that of its negation. */
    private final @Nullable Limit[] tightest;

    /** With too many inequalities it has none. At the root it may add literals and propagators. */
    public RealFeasibility(Engine engine) {
        this.engine = engine;
        origins = new BoundOrigins(engine);
        EnforcedRows rows = new EnforcedRows(engine);
        if (engine.level() == 0 && fits(rows)) {
            rows.splitCases();
        }
        sums = fits(rows) ? List.copyOf(rows.sums()) : List.of();
        for (int id = 0; id < engine.propagatorCount(); id++) {
            linear.set(id, engine.propagator(id) instanceof Linear);
        }
        identities = identitiesIn(sums);
        limits = new Limit[sums.size()][];
        tightest = new Limit[2 * sums.size()];
        int[][] unknowns = new int[sums.size()][];
        double[][] coefficients = new double[sums.size()][];
        for (int s = 0; s < limits.length; s++) {
            Sum sum = sums.get(s);
            limits[s] = sum.limits().toArray(new Limit[0]);
            unknowns[s] = sum.coefficients().keySet().stream()
                    .mapToInt(identity -> Arrays.binarySearch(identities, identity))
                    .toArray();
            coefficients[s] = sum.coefficients().values().stream()
                    .mapToDouble(BigInteger::doubleValue)
                    .toArray();
        }
        reals = new RealSums(identities.length, unknowns, coefficients);
    }

    private static boolean fits(EnforcedRows rows) {
        return (long) rows.sums().size() * identitiesIn(List.copyOf(rows.sums())).length <= MAX_ENTRIES;
    }

    private static int[] identitiesIn(List<Sum> sums) {
        return sums.stream()
                .flatMap(sum -> sum.coefficients().keySet().stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns false on a conflict, which replaces any that propagation has just found. */
    public boolean holds() {
        for (int unknown = 0; unknown < identities.length; unknown++) {
            int key = engine.intVar(identities[unknown]).key();
            reals.lower[unknown] = (double) givenBound(key);
            reals.upper[unknown] = (double) -givenBound(key ^ 1);
        }
        for (int s = 0; s < limits.length; s++) {
            if (!limitSum(s)) {
                return false;
            }
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double[] weights = refute();
            if (weights == null || !survives(weights)) {
                return weights == null;
            }
            reals.forgive(weights);
        }
        return true;
    }

    private double @Nullable [] refute() {
        long before = reals.work();
        double[] weights = reals.refute();
        engine.addWork(reals.lower.length / 4 + (reals.work() - before) / WORK_PER_TICK);
        return weights;
    }

    /** What the inequalities themselves inferred is left out, or conflicts would be explained by its small steps. */
    private long givenBound(int key) {
        return engine.isWide(key) ? origins.boundBefore(key, linear) : engine.bound(key);
    }

    private boolean limitSum(int s) {
        Limit above = null;
        Limit below = null;
        for (Limit limit : limits[s]) {
            if (engine.isTrue(limit.condition())) {
                above = limit.negated() ? above : tighter(above, limit);
                below = limit.negated() ? tighter(below, limit) : below;
            }
        }
        tightest[2 * s] = above;
        tightest[2 * s + 1] = below;
        int x = identities.length + s;
        reals.upper[x] =
                above == null ? Double.POSITIVE_INFINITY : above.value().doubleValue();
        reals.lower[x] =
                below == null ? Double.NEGATIVE_INFINITY : -below.value().doubleValue();
        if (above == null || below == null || above.value().add(below.value()).signum() >= 0) {
            return true;
        }
        return new FeasibilityChecks(engine)
                .add(BigInteger.ONE, sums.get(s), above)
                .add(BigInteger.ONE, sums.get(s), below)
                .failBySum(engine.because()
                        .literal(above.condition())
                        .literal(below.condition())
                        .reason());
    }

    private static Limit tighter(@Nullable Limit known, Limit other) {
        return known == null || other.value().compareTo(known.value()) < 0 ? other : known;
    }

    private boolean survives(double[] weights) {
        double greatest = 0;
        for (int s = 0; s < limits.length; s++) {
            greatest = Math.max(greatest, Math.abs(weights[identities.length + s]));
        }
        Refutation refutation = new Refutation(engine, origins);
        for (int s = 0; s < limits.length; s++) {
            long weight = (long) Math.scalb(weights[identities.length + s], WEIGHT_BITS - Math.getExponent(greatest));
            Limit limit = tightest[2 * s + (weight < 0 ? 1 : 0)];
            if (weight != 0 && limit != null) {
                refutation.add(BigInteger.valueOf(weight).abs(), sums.get(s), limit);
            }
        }
        return refutation.holds(this::givenBound);
    }

    /** An open condition, or its negation, as the values of the last check suggest; or {@link Lit#NONE}. */
    public int openCase() {
        for (int s = 0; s < limits.length; s++) {
            double value = reals.valueOfSum(s);
            for (Limit limit : limits[s]) {
                if (!engine.isAssigned(limit.condition())) {
                    boolean met =
                            (limit.negated() ? -value : value) < limit.value().doubleValue() + 0.5;
                    return met ? limit.condition() : Lit.not(limit.condition());
                }
            }
        }
        return Lit.NONE;
    }

    /** Follows {@link #holds()}. Returns false on a conflict: the sums and variables that are fixed admit no integers. */
    public boolean holdsInIntegers() {
        IntegerEquations equations = new IntegerEquations();
        List<Consumer<Premises>> reasons = new ArrayList<>();
        FeasibilityChecks checks = new FeasibilityChecks(engine);
        BitSet clash = null;
        for (int s = 0; clash == null && s < limits.length; s++) {
            Limit above = tightest[2 * s];
            Limit below = tightest[2 * s + 1];
            if (above != null && below != null && isFixed(s)) {
                reasons.add(why -> why.literal(above.condition()).literal(below.condition()));
                checks.add(BigInteger.ONE, sums.get(s), above).add(BigInteger.ONE, sums.get(s), below);
                clash = equations.add(sums.get(s).coefficients(), above.value());
            }
        }
        for (int unknown = 0; clash == null && unknown < identities.length; unknown++) {
            IntVar x = engine.intVar(identities[unknown]);
            if (x.isFixed()) {
                reasons.add(why -> why.fixed(x));
                clash = equations.add(Map.of(x.identity(), BigInteger.ONE), BigInteger.valueOf(x.min()));
            }
        }
        engine.addWork(equations.work);
        if (clash == null) {
            return true;
        }
        Premises why = engine.because();
        clash.stream().forEach(equation -> reasons.get(equation).accept(why));
        return checks.failByEquations(why.reason());
    }

    private boolean isFixed(int s) {
        Limit above = tightest[2 * s];
        Limit below = tightest[2 * s + 1];
        return above != null
                && below != null
                && above.value().add(below.value()).signum() == 0;
    }

    /**
     * An open literal that fixes a sum or a variable which the inequalities leave little room, or {@link Lit#NONE}. Such
     * decisions give {@link #holdsInIntegers()} the equations that are only implied.
     */
    public int thinCase() {
        for (int s = 0; s < limits.length; s++) {
            limitSum(s);
        }
        for (int x = 0; x < reals.lower.length; x++) {
            if (x < identities.length) {
                reals.lower[x] = (double) engine.intVar(identities[x]).min();
                reals.upper[x] = (double) engine.intVar(identities[x]).max();
            }
            double margin = Math.min(MARGIN, (reals.upper[x] - reals.lower[x]) / 2);
            if (margin > 0 && margin < MARGIN) {
                return pin(x, false);
            }
            reals.lower[x] += margin;
            reals.upper[x] -= margin;
        }
        double[] weights = refute();
        int thinnest = -1;
        for (int x = 0; weights != null && x < weights.length; x++) {
            boolean open =
                    x < identities.length ? !engine.intVar(identities[x]).isFixed() : !isFixed(x - identities.length);
            if (open && Math.abs(weights[x]) > (thinnest < 0 ? 0 : Math.abs(weights[thinnest]))) {
                thinnest = x;
            }
        }
        return weights == null || thinnest < 0 ? Lit.NONE : pin(thinnest, weights[thinnest] < 0);
    }

    /** For a sum the literal is new. Nothing enforces it outside this relaxation, where alone it is a premise. */
    private int pin(int x, boolean toLower) {
        if (x < identities.length) {
            IntVar variable = engine.intVar(identities[x]);
            return toLower ? variable.atMost(variable.min()) : variable.atLeast(variable.max());
        }
        int s = x - identities.length;
        Limit reached = tightest[2 * s + (toLower ? 1 : 0)];
        if (reached == null) {
            return Lit.NONE;
        }
        int pinned = engine.newLiteral();
        int count = limits[s].length;
        limits[s] = Arrays.copyOf(limits[s], count + 2);
        limits[s][count] = new Limit(!toLower, reached.value().negate(), pinned);
        limits[s][count + 1] = new Limit(toLower, reached.value().subtract(BigInteger.ONE), Lit.not(pinned));
        return pinned;
    }
}
