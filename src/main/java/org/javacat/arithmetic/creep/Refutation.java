package org.javacat.arithmetic.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.javacat.arithmetic.EnforcedRows;
import org.javacat.base.IntList;
import org.javacat.engine.BoundOrigins;
import org.javacat.engine.Engine;
import org.javacat.engine.Premises;

/** Adds up multiples of inequalities exactly, so that any choice of them is sound, and fails if the bounds break the sum. */
final class Refutation {
    /** A premise is dropped if that takes less than one part in 2 to this power of what can be spared. */
    private static final int NEGLIGIBLE_BITS = 10;

    private record Premise(int key, BigInteger coefficient, long bound, int time) {}

    private final Engine engine;
    private final BoundOrigins origins;
    /** By identity. */
    private final Map<Integer, BigInteger> coefficients = new TreeMap<>();

    private final IntList conditions = new IntList();
    private final FeasibilityChecks checks;
    private BigInteger limit = BigInteger.ZERO;

    Refutation(Engine engine, BoundOrigins origins) {
        this.engine = engine;
        this.origins = origins;
        checks = new FeasibilityChecks(engine);
    }

    /** The weight must not be negative, and the limit's condition must be true. */
    void add(BigInteger weight, EnforcedRows.Sum sum, EnforcedRows.Limit sumLimit) {
        BigInteger signed = sumLimit.negated() ? weight.negate() : weight;
        sum.coefficients()
                .forEach((identity, coefficient) ->
                        coefficients.merge(identity, coefficient.multiply(signed), BigInteger::add));
        limit = limit.add(sumLimit.value().multiply(weight));
        conditions.add(sumLimit.condition());
        checks.add(weight, sum, sumLimit);
        engine.addWork(sum.coefficients().size());
    }

    /**
     * Returns false on a conflict. It blames as little of the latest bound as it can, so that what is learned is a jump.
     *
     * @param boundOf gives a bound that holds for a key
     */
    boolean holds(IntToLongFunction boundOf) {
        List<Premise> premises = new ArrayList<>();
        BigInteger spare = limit.not();
        for (Map.Entry<Integer, BigInteger> term : coefficients.entrySet()) {
            if (term.getValue().signum() != 0) {
                int key = engine.intVar(term.getKey()).key() ^ (term.getValue().signum() < 0 ? 1 : 0);
                long bound = boundOf.applyAsLong(key);
                premises.add(new Premise(key, term.getValue().abs(), bound, origins.timeOf(key, bound)));
                spare = spare.add(term.getValue().abs().multiply(BigInteger.valueOf(bound)));
            }
        }
        if (spare.signum() < 0) {
            return true;
        }
        List<Premise> needed = new ArrayList<>();
        for (Premise premise : premises) {
            BigInteger gain = premise.coefficient.multiply(aboveRoot(premise));
            if (gain.compareTo(spare.shiftRight(NEGLIGIBLE_BITS)) <= 0) {
                spare = spare.subtract(gain);
            } else {
                needed.add(premise);
            }
        }
        needed.sort(Comparator.comparingInt(Premise::time).reversed());
        Premises why = engine.because();
        for (Premise premise : needed) {
            BigInteger given = spare.divide(premise.coefficient).min(aboveRoot(premise));
            spare = spare.subtract(given.multiply(premise.coefficient));
            why.boundAtLeast(premise.key, premise.bound - given.longValueExact());
        }
        for (int i = 0; i < conditions.size(); i++) {
            why.literal(conditions.get(i));
        }
        return checks.failBySum(why.reason());
    }

    private BigInteger aboveRoot(Premise premise) {
        return BigInteger.valueOf(premise.bound - origins.rootBound(premise.key));
    }
}
