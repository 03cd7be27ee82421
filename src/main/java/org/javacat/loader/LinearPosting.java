package org.javacat.loader;

import java.util.Objects;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.constraints.CycleBreaker;
import org.javacat.constraints.Equality;
import org.javacat.constraints.LinearSupports;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.Variable;

/** Posts the linear builtins. */
final class LinearPosting {
    /** Up to this size a constant can become the offset of a view. */
    private static final long SMALL = 1L << 31;

    private LinearPosting() {}

    static void post(Arguments arguments, int whenTrue, int whenFalse) {
        Comparison comparison = Objects.requireNonNull(Comparison.of(arguments));
        LinearSum sum = new LinearSum(arguments.engine());
        int wide = 0;
        for (int i = 0; i < comparison.size(); i++) {
            IntVar x = arguments.loading().bindings().intVar(comparison.variable(i));
            sum.add(comparison.coefficient(i), x);
            wide += CycleBreaker.isWide(x) ? 1 : 0;
        }
        long constant = comparison.constant();
        if (wide > 1) {
            CycleBreaker cycles = arguments.loading().cycles();
            int whenAtMost = comparison.kind() == Comparison.Kind.DIFFERENT ? whenFalse : whenTrue;
            cycles.note(sum, 1, constant, whenAtMost);
            if (comparison.kind() != Comparison.Kind.AT_MOST) {
                cycles.note(sum, -1, constant, whenAtMost);
            } else if (whenFalse != Lit.FALSE) {
                cycles.note(sum, -1, Math.incrementExact(constant), whenFalse);
            }
        }
        switch (comparison.kind()) {
            case EQUAL -> postEquation(arguments, sum, constant, whenTrue, whenFalse);
            case DIFFERENT -> postEquation(arguments, sum, constant, whenFalse, whenTrue);
            case AT_MOST -> {
                sum.postAtMost(constant, whenTrue);
                if (whenFalse != Lit.FALSE) {
                    sum.postAtLeast(Math.incrementExact(constant), whenFalse);
                }
            }
        }
    }

    /** The literal of a comparison with a single variable. */
    static int asLiteral(Comparison comparison, Bindings bindings) {
        Variable single = comparison.variable(0);
        if (single.type() == Variable.Type.BOOL) {
            boolean ifFalse = holds(comparison, 0);
            int literal = ifFalse ? Lit.not(bindings.literal(single)) : bindings.literal(single);
            return ifFalse == holds(comparison, comparison.coefficient(0)) ? Lit.of(ifFalse) : literal;
        }
        IntVar variable = bindings.intVar(single);
        long coefficient = Math.abs(comparison.coefficient(0));
        IntVar x = comparison.coefficient(0) > 0 ? variable : variable.negate();
        long quotient = Math.floorDiv(comparison.constant(), coefficient);
        if (comparison.kind() == Comparison.Kind.AT_MOST) {
            return x.atMost(quotient);
        }
        int equal = comparison.constant() % coefficient == 0 ? x.equalTo(quotient) : Lit.FALSE;
        return comparison.kind() == Comparison.Kind.EQUAL ? equal : Lit.not(equal);
    }

    private static boolean holds(Comparison comparison, long sum) {
        return switch (comparison.kind()) {
            case EQUAL -> sum == comparison.constant();
            case DIFFERENT -> sum != comparison.constant();
            case AT_MOST -> sum <= comparison.constant();
        };
    }

    private static void postEquation(Arguments arguments, LinearSum sum, long total, int whenEqual, int whenDifferent) {
        Engine engine = arguments.engine();
        Term[] terms = sum.terms();
        long rest = Math.subtractExact(total, sum.constant());
        if (terms.length == 2 && isSmallUnit(terms[0]) && isSmallUnit(terms[1]) && rest < SMALL && rest > -SMALL) {
            IntVar other = terms[1].variable().negate().plus(rest);
            Equality.post(engine, terms[0].variable(), other, whenEqual);
            Equality.postDifferent(engine, terms[0].variable(), other, whenDifferent);
        } else {
            if (!engine.isFalse(whenEqual)) {
                sum.postEqual(total, whenEqual);
            }
            sum.postNotEqual(total, whenDifferent);
        }
        if (engine.isTrue(whenEqual) && arguments.wantsDomain()) {
            LinearSupports.post(engine, sum, total);
        }
    }

    private static boolean isSmallUnit(Term term) {
        IntVar x = term.variable();
        return term.coefficient() == 1 && Math.max(-x.min(), x.max()) < IntVar.LIMIT - SMALL;
    }
}
