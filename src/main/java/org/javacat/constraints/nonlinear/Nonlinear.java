package org.javacat.constraints.nonlinear;

import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.Logic;
import org.javacat.arithmetic.Maximum;
import org.javacat.constraints.element.Element;
import org.javacat.constraints.linear.Equality;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** Arithmetic on any signs: a propagator works on the magnitudes, and clauses settle the sign. */
public final class Nonlinear {
    /** A remainder of a variable with at most this span is worked out value by value. */
    private static final int NARROW = 500;

    private final Engine engine;

    public Nonlinear(Engine engine) {
        this.engine = engine;
    }

    public void abs(IntVar x, IntVar result) {
        engine.addClause(result.atLeast(0));
        if (x.min() >= 0 || x.max() <= 0) {
            Equality.post(engine, magnitude(x), result, Lit.TRUE);
        } else {
            engine.post(new Maximum(engine, result, x, x.negate()));
        }
    }

    public void times(IntVar x, IntVar y, IntVar product) {
        if (x.isFixed() || y.isFixed()) {
            LinearSum sum = new LinearSum(engine).add(-1, product);
            (x.isFixed() ? sum.add(x.min(), y) : sum.add(y.min(), x)).postEqual(0, Lit.TRUE);
        } else if (x.key() == y.key() && x.offset() == y.offset()) {
            power(x, engine.constant(2), product);
        } else if (isBinary(x) && isBinary(y)) {
            engine.addClause(product.atLeast(0));
            engine.addClause(product.atMost(1));
            Logic.postOr(engine, product.atMost(0), x.atMost(0), y.atMost(0));
        } else {
            postSign(x, y, product);
            if (isBinary(x) || isBinary(y)) {
                Equality.post(engine, isBinary(x) ? y : x, product, (isBinary(x) ? x : y).atLeast(1));
            }
            engine.post(new Monotone.Product(engine, magnitude(x), magnitude(y), magnitude(product)));
        }
    }

    /** Rounds towards zero. */
    public void divide(IntVar x, IntVar y, IntVar quotient) {
        IntVar divisor = positiveMagnitude(y);
        postSign(x, y, quotient);
        if (!engine.isRefuted()) {
            engine.post(new Monotone.Quotient(engine, magnitude(x), divisor, magnitude(quotient)));
        }
    }

    /** The remainder has the sign of x. */
    public void modulo(IntVar x, IntVar y, IntVar remainder) {
        IntVar divisor = positiveMagnitude(y);
        postSign(x, divisor, remainder);
        if (engine.isRefuted()) {
            return;
        }
        if (divisor.isFixed() && x.max() - x.min() <= NARROW) {
            long[] values = x.values();
            long[] remainders = new long[values.length];
            for (int i = 0; i < values.length; i++) {
                remainders[i] = values[i] % divisor.min();
            }
            Element.map(engine, x, values, remainders, remainder);
            return;
        }
        IntVar dividend = magnitude(x);
        IntVar rest = magnitude(remainder);
        IntVar quotient = engine.newVar(dividend.min() / divisor.max(), dividend.max() / divisor.min());
        LinearSum sum = new LinearSum(engine).add(rest).add(-1, dividend);
        if (divisor.isFixed()) {
            sum.add(divisor.min(), quotient);
        } else {
            IntVar multiple = engine.newVar(0, dividend.max());
            engine.post(new Monotone.Quotient(engine, dividend, divisor, quotient));
            engine.post(new Monotone.Product(engine, quotient, divisor, multiple));
            sum.add(multiple);
        }
        sum.postEqual(0, Lit.TRUE);
        new LinearSum(engine).add(rest).add(-1, divisor).postAtMost(-1, Lit.TRUE);
    }

    /** A negative exponent gives {@code 1 div pow(base, -exponent)}, which has no value for base 0. */
    public void power(IntVar base, IntVar exponent, IntVar result) {
        int negative = base.min() >= 0 ? Lit.FALSE : Logic.and(engine, base.atMost(-1), isOdd(exponent));
        engine.addClause(negative, result.atLeast(0));
        engine.addClause(Lit.not(negative), result.atMost(0));
        IntVar size = magnitude(base);
        IntVar resultSize = magnitude(result);
        if (exponent.min() > 0 || (exponent.min() == 0 && size.min() > 0)) {
            engine.post(new Monotone.Power(engine, size, exponent, resultSize));
            return;
        }
        engine.addClause(size.atLeast(1), exponent.atLeast(0));
        int vanishes = Logic.or(
                engine,
                Logic.and(engine, size.atMost(0), exponent.atLeast(1)),
                Logic.and(engine, size.atLeast(2), exponent.atMost(-1)));
        IntVar power = engine.newVar(1, Math.max(1, resultSize.max()));
        IntVar atLeastOne = Maximum.of(engine, size, engine.constant(1));
        engine.post(new Monotone.Power(engine, atLeastOne, Maximum.of(engine, exponent, engine.constant(0)), power));
        engine.addClause(Lit.not(vanishes), resultSize.atMost(0));
        Equality.post(engine, resultSize, power, Lit.not(vanishes));
        new LinearSum(engine).add(resultSize).add(-1, power).postAtMost(0, Lit.TRUE);
    }

    private int isOdd(IntVar x) {
        if (x.isFixed()) {
            return Lit.of(x.min() % 2 != 0);
        }
        IntVar bit = engine.newVar(0, 1);
        IntVar half = engine.newVar(x.min() >> 1, x.max() >> 1);
        new LinearSum(engine).add(2, half).add(bit).add(-1, x).postEqual(0, Lit.TRUE);
        return bit.atLeast(1);
    }

    /** The result is zero or has the sign of the product of x and y. */
    private void postSign(IntVar x, IntVar y, IntVar result) {
        engine.addClause(x.atMost(-1), y.atMost(-1), result.atLeast(0));
        engine.addClause(x.atLeast(1), y.atLeast(1), result.atLeast(0));
        engine.addClause(x.atMost(-1), y.atLeast(1), result.atMost(0));
        engine.addClause(x.atLeast(1), y.atMost(-1), result.atMost(0));
    }

    private IntVar positiveMagnitude(IntVar x) {
        engine.addClause(Lit.not(x.equalTo(0)));
        IntVar size = magnitude(x);
        engine.addClause(size.atLeast(1));
        return size;
    }

    private IntVar magnitude(IntVar x) {
        if (x.min() >= 0 || x.max() <= 0) {
            return x.min() >= 0 ? x : x.negate();
        }
        IntVar size = engine.newVar(0, Math.max(-x.min(), x.max()));
        engine.post(new Maximum(engine, size, x, x.negate()));
        return size;
    }

    private static boolean isBinary(IntVar x) {
        return x.min() >= 0 && x.max() <= 1;
    }
}
