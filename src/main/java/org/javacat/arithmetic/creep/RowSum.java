package org.javacat.arithmetic.creep;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.arithmetic.creep.CycleBreaker.Row;
import org.javacat.audit.DerivedRow;
import org.javacat.base.IntList;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.jspecify.annotations.Nullable;

/** An inequality that follows from some rows: a positive combination of them, rounded. */
public final class RowSum {
    private final Engine engine;
    /** By identity. None is zero. */
    private final Map<Integer, BigInteger> coefficients = new TreeMap<>();

    private BigInteger limit = BigInteger.ZERO;
    private final IntList conditions = new IntList();
    /** The identities of fixed variables, whose values went into the limit. */
    private final IntList substituted = new IntList();

    /** The one condition that is not known to hold, if any. */
    private int supposed = Lit.TRUE;

    /** The same sum as the audit adds it up, if there is one. */
    final @Nullable DerivedRow derived;

    public RowSum(Engine engine) {
        this.engine = engine;
        derived = engine.tracer() == null ? null : new DerivedRow();
    }

    /** Adds a row that has a key among its terms, scaled so that the key's variable drops out if it can. */
    public void cancel(int key, Row row) {
        BigInteger mine = coefficients.getOrDefault(key >> 1, BigInteger.ONE).abs();
        for (Term term : row.terms) {
            if (term.variable().key() == key) {
                BigInteger theirs = BigInteger.valueOf(term.coefficient());
                coefficients.replaceAll((identity, coefficient) -> coefficient.multiply(theirs));
                limit = limit.multiply(theirs);
                if (derived != null) {
                    derived.multiply(theirs);
                }
            }
        }
        if (engine.isTrue(row.condition)) {
            conditions.add(row.condition);
        } else {
            supposed = row.condition;
        }
        limit = limit.add(row.limit.multiply(mine));
        for (Term term : row.terms) {
            IntVar x = term.variable();
            BigInteger coefficient = BigInteger.valueOf(term.coefficient()).multiply(mine);
            if (x.isFixed()) {
                limit = limit.subtract(coefficient.multiply(BigInteger.valueOf(x.min())));
                substituted.add(x.identity());
            } else {
                coefficients.merge(x.identity(), x.isNegated() ? coefficient.negate() : coefficient, BigInteger::add);
            }
        }
        coefficients.values().removeIf(coefficient -> coefficient.signum() == 0);
        divideByCommonFactor();
        if (derived != null) {
            derive(derived, mine, row);
        }
    }

    private static void derive(DerivedRow sum, BigInteger weight, Row row) {
        for (Term term : row.terms) {
            BigInteger coefficient = weight.multiply(BigInteger.valueOf(term.coefficient()));
            if (term.variable().isFixed()) {
                sum.addLeast(coefficient, term.variable());
            } else {
                sum.addTerm(coefficient, term.variable());
            }
        }
        sum.addLimit(weight, row.limit, row.condition);
        sum.round();
    }

    /** Rounding the limit down is what refutes cycles such as {@code x = 2a, x = 2b + 1}. */
    private void divideByCommonFactor() {
        BigInteger factor = coefficients.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        if (factor.signum() > 0) {
            coefficients.replaceAll((identity, coefficient) -> coefficient.divide(factor));
            limit = limit.subtract(limit.mod(factor)).divide(factor);
        }
    }

    /** Returns false on a conflict. */
    public boolean propagate() {
        BigInteger slack = limit;
        for (Map.Entry<Integer, BigInteger> term : coefficients.entrySet()) {
            slack = slack.subtract(
                    term.getValue().abs().multiply(BigInteger.valueOf(view(term).min())));
        }
        if (slack.signum() < 0) {
            return engine.set(Lit.not(supposed), reasonWithout(-1));
        }
        for (Map.Entry<Integer, BigInteger> term : coefficients.entrySet()) {
            IntVar x = view(term);
            BigInteger width = slack.divide(term.getValue().abs());
            if (supposed == Lit.TRUE && width.compareTo(BigInteger.valueOf(x.max() - x.min())) < 0) {
                x.setMax(x.min() + width.longValueExact(), reasonWithout(x.identity()));
            }
        }
        return true;
    }

    private IntVar view(Map.Entry<Integer, BigInteger> term) {
        IntVar x = engine.intVar(term.getKey());
        return term.getValue().signum() > 0 ? x : x.negate();
    }

    private long reasonWithout(int identity) {
        Premises why = engine.because();
        for (int i = 0; i < conditions.size(); i++) {
            why.literal(conditions.get(i));
        }
        for (int i = 0; i < substituted.size(); i++) {
            why.fixed(engine.intVar(substituted.get(i)));
        }
        for (Map.Entry<Integer, BigInteger> term : coefficients.entrySet()) {
            if (term.getKey() != identity) {
                why.minOf(view(term));
            }
        }
        return why.reason();
    }
}
