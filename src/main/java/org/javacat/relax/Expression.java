package org.javacat.relax;

import java.util.Arrays;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/** A sum of variables and literals, built at the root. What does not fit a long is an {@link ArithmeticException}. */
public final class Expression {
    private final Columns source;
    int[] columns = new int[4];
    long[] coefficients = new long[4];
    int size;
    long constant;

    Expression(Columns source) {
        this.source = source;
    }

    public Expression add(long value) {
        constant = Math.addExact(constant, value);
        return this;
    }

    public Expression add(long coefficient, IntVar x) {
        if (x.isFixed()) {
            return add(Math.multiplyExact(coefficient, x.min()));
        }
        add(Math.multiplyExact(coefficient, x.offset()));
        long signed = x.isNegated() ? Math.negateExact(coefficient) : coefficient;
        int literal = source.engine.literalBehind(x);
        return literal == Lit.NONE ? addColumn(signed, source.of(x.base())) : addLiteral(signed, literal);
    }

    public Expression addLiteral(long coefficient, int literal) {
        Engine engine = source.engine;
        if (engine.isAssigned(literal)) {
            return add(engine.isTrue(literal) ? coefficient : 0);
        }
        if (engine.isBound(literal)) {
            IntVar x = engine.variableOf(literal);
            if (x.max() - x.min() == 1) {
                IntVar rising = engine.keyOf(literal) == x.key() ? x : x.negate();
                return add(coefficient, rising).add(Math.multiplyExact(-rising.min(), coefficient));
            }
        }
        return (literal & 1) == 0
                ? addColumn(coefficient, source.ofLiteral(literal))
                : add(coefficient).addColumn(Math.negateExact(coefficient), source.ofLiteral(Lit.not(literal)));
    }

    public Expression add(long factor, LinearSum sum) {
        for (LinearSum.Term term : sum.terms()) {
            add(Math.multiplyExact(factor, term.coefficient()), term.variable());
        }
        return add(Math.multiplyExact(factor, sum.constant()));
    }

    public Expression add(long factor, Expression other) {
        for (int i = 0; i < other.size; i++) {
            addColumn(Math.multiplyExact(factor, other.coefficients[i]), other.columns[i]);
        }
        return add(Math.multiplyExact(factor, other.constant));
    }

    Expression addColumn(long coefficient, int column) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        columns[size] = column;
        coefficients[size++] = coefficient;
        return this;
    }

    /** Leaves each column once, in ascending order, and none with the coefficient 0. */
    Expression merge() {
        long[] order = new long[size];
        for (int i = 0; i < size; i++) {
            order[i] = (long) columns[i] << 32 | i;
        }
        Arrays.sort(order);
        long[] given = coefficients.clone();
        size = 0;
        for (int i = 0; i < order.length; ) {
            int column = (int) (order[i] >> 32);
            long coefficient = 0;
            while (i < order.length && order[i] >> 32 == column) {
                coefficient = Math.addExact(coefficient, given[(int) order[i++]]);
            }
            if (coefficient != 0) {
                addColumn(coefficient, column);
            }
        }
        return this;
    }

    public long min() {
        return extreme(source.rootMin, source.rootMax);
    }

    public long max() {
        return extreme(source.rootMax, source.rootMin);
    }

    private long extreme(long[] ifPositive, long[] ifNegative) {
        merge();
        long total = constant;
        for (int i = 0; i < size; i++) {
            long bound = (coefficients[i] > 0 ? ifPositive : ifNegative)[columns[i]];
            total = Math.addExact(total, Math.multiplyExact(coefficients[i], bound));
        }
        return total;
    }
}
