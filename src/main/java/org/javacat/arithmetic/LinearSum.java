package org.javacat.arithmetic;

import java.util.Arrays;
import java.util.Comparator;
import org.javacat.base.Integers;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;

/**
 * Builds a weighted sum and posts constraints on it, each as the cheapest thing that enforces it. A constraint holds
 * when its condition does; pass {@link Lit#TRUE} for always. Variables may repeat. Where a coefficient or the constant
 * part would not fit a long, an {@link ArithmeticException} is thrown.
 */
public final class LinearSum {
    /** A coefficient times a variable. */
    public record Term(long coefficient, IntVar variable) {
        long span() {
            return Math.multiplyExact(coefficient, variable.max() - variable.min());
        }
    }

    private static final Comparator<Term> BY_IDENTITY = new Comparator<>() {
        @Override
        public int compare(Term a, Term b) {
            return Integer.compare(a.variable.identity(), b.variable.identity());
        }
    };

    private final Engine engine;
    private Term[] terms = new Term[4];
    private int size;
    private long constant;

    public LinearSum(Engine engine) {
        this.engine = engine;
    }

    public LinearSum add(long coefficient, IntVar x) {
        if (x.isFixed() && Math.abs((double) coefficient * (double) x.min()) < 0x1p61) {
            return add(coefficient * x.min());
        }
        if (size == terms.length) {
            terms = Arrays.copyOf(terms, 2 * size);
        }
        terms[size++] =
                new Term(x.isNegated() ? Math.negateExact(coefficient) : coefficient, engine.intVar(x.identity()));
        return add(Math.multiplyExact(coefficient, x.offset()));
    }

    public LinearSum add(IntVar x) {
        return add(1, x);
    }

    public LinearSum add(long factor, LinearSum other) {
        for (Term term : other.terms()) {
            add(Math.multiplyExact(factor, term.coefficient), term.variable);
        }
        return add(Math.multiplyExact(factor, other.constant));
    }

    public LinearSum add(long value) {
        constant = Math.addExact(constant, value);
        return this;
    }

    /** The terms with positive coefficients, over distinct variables. The sum is these plus {@link #constant()}. */
    public Term[] terms() {
        Arrays.sort(terms, 0, size, BY_IDENTITY);
        Term[] merged = new Term[size];
        int count = 0;
        for (int i = 0; i < size; ) {
            IntVar x = terms[i].variable;
            long coefficient = 0;
            while (i < size && terms[i].variable == x) {
                coefficient = Math.addExact(coefficient, terms[i++].coefficient);
            }
            if (coefficient != 0) {
                merged[count++] = new Term(Math.absExact(coefficient), coefficient > 0 ? x : x.negate());
            }
        }
        return Arrays.copyOf(merged, count);
    }

    public long constant() {
        return constant;
    }

    public long min() {
        long min = constant;
        for (Term term : terms()) {
            min = Math.addExact(min, Math.multiplyExact(term.coefficient, term.variable.min()));
        }
        return min;
    }

    public long max() {
        long max = constant;
        for (Term term : terms()) {
            max = Math.addExact(max, Math.multiplyExact(term.coefficient, term.variable.max()));
        }
        return max;
    }

    /** A variable equal to the sum: a view if it can be. */
    public IntVar toVar() {
        Term[] merged = terms();
        if (merged.length == 0) {
            return engine.constant(constant);
        }
        if (merged.length == 1 && merged[0].coefficient == 1) {
            return merged[0].variable.plus(constant);
        }
        IntVar total = engine.newVar(min(), max());
        add(-1, total).postEqual(0, Lit.TRUE);
        add(total);
        return total;
    }

    public void postAtMost(long limit, int condition) {
        post(terms(), Math.subtractExact(limit, constant), condition);
    }

    public void postAtLeast(long limit, int condition) {
        Term[] negated = terms();
        for (int i = 0; i < negated.length; i++) {
            negated[i] = new Term(negated[i].coefficient, negated[i].variable.negate());
        }
        post(negated, Math.subtractExact(constant, limit), condition);
    }

    public void postEqual(long value, int condition) {
        Term[] merged = terms();
        long target = Math.subtractExact(value, constant);
        long divisor = gcd(merged);
        if (target % divisor != 0) {
            engine.addClause(Lit.not(condition));
        } else if (merged.length == 1 && condition != Lit.TRUE) {
            engine.addClause(Lit.not(condition), merged[0].variable.equalTo(target / divisor));
        } else {
            postAtMost(value, condition);
            postAtLeast(value, condition);
        }
    }

    public void postNotEqual(long value, int condition) {
        Term[] merged = terms();
        long target = Math.subtractExact(value, constant);
        long divisor = gcd(merged);
        if (target % divisor != 0 || engine.isFalse(condition)) {
            return;
        }
        if (merged.length == 0) {
            engine.addClause(Lit.not(condition), Lit.of(target != 0));
        } else if (merged.length == 1) {
            engine.addClause(Lit.not(condition), Lit.not(merged[0].variable.equalTo(target / divisor)));
        } else if (LinearNotEqual.fits(merged, target)) {
            engine.post(new LinearNotEqual(engine, merged, target, condition));
        } else {
            int below = engine.newLiteral();
            int above = engine.newLiteral();
            postAtMost(Math.decrementExact(value), below);
            postAtLeast(Math.incrementExact(value), above);
            engine.addClause(Lit.not(condition), below, above);
        }
    }

    /** A literal that is true exactly when the sum is at most a limit. */
    public int atMost(long limit) {
        Term[] merged = terms();
        long room = Math.subtractExact(limit, constant);
        if (merged.length <= 1) {
            return merged.length == 0
                    ? Lit.of(room >= 0)
                    : merged[0].variable.atMost(Math.floorDiv(room, merged[0].coefficient));
        }
        int holds = engine.newLiteral();
        postAtMost(limit, holds);
        postAtLeast(Math.incrementExact(limit), Lit.not(holds));
        return holds;
    }

    private void post(Term[] merged, long limit, int condition) {
        if (engine.isFalse(condition)) {
            return;
        }
        long divisor = gcd(merged);
        for (int i = 0; divisor > 1 && i < merged.length; i++) {
            merged[i] = new Term(merged[i].coefficient / divisor, merged[i].variable);
        }
        long room = Math.floorDiv(limit, divisor);
        long slack = room;
        long excess;
        try {
            long span = 0;
            for (Term term : merged) {
                slack = Math.subtractExact(slack, Math.multiplyExact(term.coefficient, term.variable.min()));
                span = Math.addExact(span, term.span());
            }
            excess = Math.subtractExact(span, slack);
        } catch (ArithmeticException tooWide) {
            engine.post(new BigLinearAtMost(engine, merged, room, condition));
            return;
        }
        if (slack < 0) {
            engine.addClause(Lit.not(condition));
        } else if (excess > 0 && !postAsClause(merged, slack, excess, condition)) {
            boolean difference = merged.length == 2 && merged[0].coefficient == 1 && merged[1].coefficient == 1;
            engine.post(
                    difference
                            ? new PairAtMost(engine, merged[0].variable, merged[1].variable, room, condition)
                            : new LinearAtMost(engine, merged, slack, condition));
        }
    }

    /** Handles sums that are clauses: one term, one term beside a 0/1 term, or any step down from all maxima enough. */
    private boolean postAsClause(Term[] merged, long slack, long excess, int condition) {
        int unless = Lit.not(condition);
        if (merged.length == 1) {
            engine.addClause(unless, within(merged[0], slack));
            return true;
        }
        for (int flag = 0; merged.length == 2 && flag < 2; flag++) {
            IntVar x = merged[flag].variable;
            if (x.max() - x.min() == 1) {
                // Adding a clause can move the minima that the slack counts from, so the literals come first.
                int low = x.atMost(x.min());
                int whenLow = within(merged[1 - flag], slack);
                int whenHigh = within(merged[1 - flag], slack - merged[flag].coefficient);
                engine.addClause(unless, whenLow);
                engine.addClause(unless, low, whenHigh);
                return true;
            }
        }
        for (Term term : merged) {
            if (term.coefficient < excess) {
                return false;
            }
        }
        int[] clause = new int[merged.length + 1];
        for (int i = 0; i < merged.length; i++) {
            clause[i] = merged[i].variable.atMost(merged[i].variable.max() - 1);
        }
        clause[merged.length] = unless;
        engine.addClause(clause);
        return true;
    }

    private static int within(Term term, long slack) {
        IntVar x = term.variable;
        return x.atMost(x.min() + Math.min(Math.floorDiv(slack, term.coefficient), x.max() - x.min()));
    }

    private static long gcd(Term[] merged) {
        long divisor = 0;
        for (int i = 0; i < merged.length && divisor != 1; i++) {
            divisor = Integers.gcd(divisor, merged[i].coefficient);
        }
        return Math.max(divisor, 1);
    }
}
