package org.javacat.constraints.linear;

import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.arithmetic.creep.CycleBreaker;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.predicate.Arguments;
import org.javacat.predicate.Bindings;

/** Posts linear constraints from their rows. */
public final class LinearPosting {
    /** Up to this size a constant can become the offset of a view. */
    private static final long SMALL = 1L << 31;

    private LinearPosting() {}

    public static void post(Arguments arguments, int whenTrue, int whenFalse) {
        Row row = ((Typed.Linear) arguments.decoded()).row();
        LinearSum sum = new LinearSum(arguments.engine());
        int wide = 0;
        for (int i = 0; i < row.size(); i++) {
            IntVar x = arguments.posting().bindings().intVar(row.variables()[i]);
            sum.add(row.coefficients()[i], x);
            wide += CycleBreaker.isWide(x) ? 1 : 0;
        }
        long constant = row.constant();
        if (wide > 1) {
            CycleBreaker cycles = arguments.posting().cycles();
            int whenAtMost = row.kind() == Row.Kind.DIFFERENT ? whenFalse : whenTrue;
            cycles.note(sum, 1, constant, whenAtMost);
            if (row.kind() != Row.Kind.AT_MOST) {
                cycles.note(sum, -1, constant, whenAtMost);
            } else if (whenFalse != Lit.FALSE) {
                cycles.note(sum, -1, Math.incrementExact(constant), whenFalse);
            }
        }
        switch (row.kind()) {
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
    public static int asLiteral(Row row, Bindings bindings) {
        Variable single = row.variables()[0];
        if (single.type() == Variable.Type.BOOL) {
            boolean ifFalse = holds(row, 0);
            int literal = ifFalse ? Lit.not(bindings.literal(single)) : bindings.literal(single);
            return ifFalse == holds(row, row.coefficients()[0]) ? Lit.of(ifFalse) : literal;
        }
        IntVar variable = bindings.intVar(single);
        long coefficient = Math.abs(row.coefficients()[0]);
        IntVar x = row.coefficients()[0] > 0 ? variable : variable.negate();
        long quotient = Math.floorDiv(row.constant(), coefficient);
        if (row.kind() == Row.Kind.AT_MOST) {
            return x.atMost(quotient);
        }
        int equal = row.constant() % coefficient == 0 ? x.equalTo(quotient) : Lit.FALSE;
        return row.kind() == Row.Kind.EQUAL ? equal : Lit.not(equal);
    }

    private static boolean holds(Row row, long sum) {
        return switch (row.kind()) {
            case EQUAL -> sum == row.constant();
            case DIFFERENT -> sum != row.constant();
            case AT_MOST -> sum <= row.constant();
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
        if (engine.isTrue(whenEqual) && arguments.constraint().wantsDomain()) {
            LinearSupports.post(engine, sum, total);
        }
    }

    private static boolean isSmallUnit(Term term) {
        IntVar x = term.variable();
        return term.coefficient() == 1 && Math.max(-x.min(), x.max()) < IntVar.LIMIT - SMALL;
    }
}
