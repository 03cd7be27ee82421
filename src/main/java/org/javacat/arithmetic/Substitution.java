package org.javacat.arithmetic;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.IntFunction;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** Rewrites a variable as a sum, by substituting the equations that define it and its terms. */
public final class Substitution {
    private Substitution() {}

    /**
     * Throws an {@link ArithmeticException} if a coefficient would not fit a long.
     *
     * @param equationOf by a variable's identity: a sum that is zero and has the variable with the coefficient 1 or -1,
     *     or null to keep the variable; it must give no sum twice
     */
    public static LinearSum expand(Engine engine, IntVar x, IntFunction<@Nullable LinearSum> equationOf) {
        LinearSum start = new LinearSum(engine).add(x);
        LinearSum expanded = new LinearSum(engine).add(start.constant());
        Queue<Term> open = new ArrayDeque<>(List.of(start.terms()));
        while (!open.isEmpty()) {
            Term term = open.remove();
            LinearSum equation = equationOf.apply(term.variable().identity());
            if (equation == null) {
                expanded.add(term.coefficient(), term.variable());
            } else {
                substitute(term, equation, open, expanded);
            }
        }
        return expanded;
    }

    /** Adds the multiple of the equation that cancels the term. */
    private static void substitute(Term term, LinearSum equation, Queue<Term> open, LinearSum into) {
        Term[] others = equation.terms();
        long factor = term.coefficient();
        for (Term other : others) {
            factor = other.variable().key() == term.variable().key() ? Math.negateExact(factor) : factor;
        }
        into.add(Math.multiplyExact(factor, equation.constant()));
        for (Term other : others) {
            if (other.variable().identity() != term.variable().identity()) {
                open.add(new Term(Math.multiplyExact(factor, other.coefficient()), other.variable()));
            }
        }
    }
}
