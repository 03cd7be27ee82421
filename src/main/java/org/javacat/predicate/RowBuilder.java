package org.javacat.predicate;

import java.util.Arrays;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.model.Row;

/** Gathers the terms of a row, and moves constants to its right side. Rows share coefficients to save memory. */
public final class RowBuilder {
    private static final long[][] COMMON_COEFFICIENTS = {{1}, {-1}, {1, -1}, {1, 1}};

    private final long[] coefficients;
    private final Variable[] variables;
    private int size;
    private long constant;

    public RowBuilder(int mostTerms, long constant) {
        coefficients = new long[mostTerms];
        variables = new Variable[mostTerms];
        this.constant = constant;
    }

    /** Compares {@code left - right} with a constant. */
    static Row difference(Expr left, Expr right, Row.Kind kind, long constant) {
        return new RowBuilder(2, constant).add(1, left).add(-1, right).build(kind);
    }

    static Row weighted(ArrayExpr weights, ArrayExpr terms, Row.Kind kind, Expr total) {
        long[] given = weights.sharedInts();
        RowBuilder sum = new RowBuilder(given.length + (total instanceof Variable ? 1 : 0), 0);
        for (int i = 0; i < given.length; i++) {
            sum.add(given[i], terms.get(i));
        }
        return sum.add(-1, total).build(kind, given);
    }

    public RowBuilder add(long coefficient, Expr term) {
        if (!(term instanceof Variable variable)) {
            constant = Math.subtractExact(constant, Math.multiplyExact(coefficient, Expressions.constantOf(term)));
        } else if (coefficient != 0) {
            coefficients[size] = coefficient;
            variables[size++] = variable;
        }
        return this;
    }

    public Row build(Row.Kind kind) {
        return build(kind, coefficients);
    }

    private Row build(Row.Kind kind, long[] likelyCoefficients) {
        Variable[] exact = size == variables.length ? variables : Arrays.copyOf(variables, size);
        return new Row(sharedCoefficients(likelyCoefficients), exact, kind, constant);
    }

    private long[] sharedCoefficients(long[] likely) {
        for (long[] common : COMMON_COEFFICIENTS) {
            if (matches(common)) {
                return common;
            }
        }
        return matches(likely) ? likely : Arrays.copyOf(coefficients, size);
    }

    private boolean matches(long[] others) {
        return others.length == size && Arrays.equals(coefficients, 0, size, others, 0, size);
    }
}
