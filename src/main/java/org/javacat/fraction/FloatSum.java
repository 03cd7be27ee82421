package org.javacat.fraction;

import java.util.LinkedHashMap;
import java.util.Map;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.FloatVariable;
import org.javacat.flatzinc.Variable;

/** A constant plus multiples of variables, integer or float. No coefficient is 0. */
final class FloatSum {
    final Map<Expr, Rational> terms = new LinkedHashMap<>();
    private final FloatLiterals constants;
    Rational constant = Rational.ZERO;

    /** Whether an inexact literal went into it. */
    boolean inexact;

    FloatSum(FloatLiterals constants) {
        this.constants = constants;
    }

    static boolean isVariable(Expr item) {
        return item instanceof Variable || item instanceof FloatVariable;
    }

    FloatSum plus(Expr item) {
        return plus(Rational.ONE, item);
    }

    FloatSum minus(Expr item) {
        return plus(Rational.ONE.negate(), item);
    }

    FloatSum plus(Rational amount) {
        constant = constant.plus(amount);
        return this;
    }

    FloatSum plus(Expr literal, Expr item) {
        return plus(valueOf(literal), item);
    }

    FloatSum plus(Rational coefficient, Expr item) {
        if (!isVariable(item)) {
            return plus(coefficient.times(valueOf(item)));
        }
        Rational total = terms.getOrDefault(item, Rational.ZERO).plus(coefficient);
        if (total.signum() == 0) {
            terms.remove(item);
        } else {
            terms.put(item, total);
        }
        return this;
    }

    Rational coefficient(Expr variable) {
        return terms.getOrDefault(variable, Rational.ZERO);
    }

    private Rational valueOf(Expr literal) {
        FloatLiterals.Reading reading = constants.read(literal);
        inexact |= reading.inexact();
        return reading.value();
    }
}
