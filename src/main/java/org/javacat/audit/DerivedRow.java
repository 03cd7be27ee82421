package org.javacat.audit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.javacat.engine.Fact;
import org.javacat.engine.IntVar;

/** A sum of multiples of inequalities, recomputed in integers of any size: {@code terms <= limit}. */
public final class DerivedRow implements Checkable {
    /** By a variable's identity, or by the complement of a literal. */
    private final Map<Integer, BigInteger> coefficients = new HashMap<>();

    private BigInteger limit = BigInteger.ZERO;
    // It holds only where these do.
    private final List<Integer> conditions = new ArrayList<>();
    private final List<Fact> bounds = new ArrayList<>();

    public void addTerm(BigInteger coefficient, IntVar x) {
        coefficients.merge(x.identity(), x.isNegated() ? coefficient.negate() : coefficient, BigInteger::add);
        limit = limit.subtract(coefficient.multiply(BigInteger.valueOf(x.offset())));
    }

    public void addLiteralTerm(BigInteger coefficient, int literal) {
        coefficients.merge(~literal, coefficient, BigInteger::add);
    }

    /** Adds a term with a positive coefficient at its present least value. */
    public void addLeast(BigInteger coefficient, IntVar x) {
        bounds.add(new Fact(~x.key(), x.min() - x.offset()));
        limit = limit.subtract(requireNatural(coefficient).multiply(BigInteger.valueOf(x.min())));
    }

    /** Ends an inequality whose terms have been added at this weight. */
    public void addLimit(BigInteger weight, BigInteger rowLimit, int condition) {
        limit = limit.add(requireNatural(weight).multiply(rowLimit));
        conditions.add(condition);
    }

    public void multiply(BigInteger factor) {
        coefficients.replaceAll((subject, coefficient) -> coefficient.multiply(factor));
        limit = limit.multiply(requireNatural(factor));
    }

    /** Divides by the common factor of the coefficients, and rounds the limit down. */
    public void round() {
        BigInteger factor = coefficients.values().stream()
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
        coefficients.replaceAll((subject, coefficient) -> coefficient.divide(factor));
        BigInteger[] parts = limit.divideAndRemainder(factor);
        limit = parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
    }

    public DerivedRow copy() {
        DerivedRow copy = new DerivedRow();
        copy.coefficients.putAll(coefficients);
        copy.limit = limit;
        copy.conditions.addAll(conditions);
        copy.bounds.addAll(bounds);
        return copy;
    }

    private static BigInteger requireNatural(BigInteger weight) {
        if (weight.signum() < 0) {
            throw new IllegalStateException("the audit failed: an inequality was given the weight " + weight);
        }
        return weight;
    }

    @Override
    public boolean rulesOut(Box box) {
        BigInteger least = BigInteger.ZERO;
        for (Map.Entry<Integer, BigInteger> term : coefficients.entrySet()) {
            int subject = term.getKey();
            boolean rises = term.getValue().signum() > 0;
            long value;
            if (subject < 0) {
                value = (rises ? box.isTrue(~subject) : !box.isFalse(~subject)) ? 1 : 0;
            } else {
                value = rises ? box.bound(2 * subject) : -box.bound(2 * subject + 1);
            }
            least = least.add(term.getValue().multiply(BigInteger.valueOf(value)));
        }
        return least.compareTo(limit) > 0
                && conditions.stream().allMatch(box::isTrue)
                && bounds.stream().allMatch(box::entails);
    }
}
