package org.javacat.arithmetic;

import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** A condition implies that a sum differs from a value. */
final class LinearNotEqual extends Propagator implements Checkable {
    private static final int FAILURE = -1;

    private final Term[] terms;
    private final long value;
    private final int condition;

    LinearNotEqual(Engine engine, Term[] terms, long value, int condition) {
        super(engine, Cost.CONSTANT);
        this.terms = terms;
        this.value = value;
        this.condition = condition;
    }

    /** Whether every partial sum fits a long. */
    static boolean fits(Term[] terms, long value) {
        double magnitude = Math.abs((double) value);
        for (Term term : terms) {
            IntVar x = term.variable();
            magnitude += (double) term.coefficient() * (double) Math.max(-x.min(), x.max());
        }
        return magnitude < 0x1p62;
    }

    @Override
    protected void watch() {
        for (Term term : terms) {
            term.variable().watchFixed(this, WAKE);
        }
        engine.watchTrue(condition, this, WAKE);
    }

    @Override
    protected boolean propagate() {
        int open = FAILURE;
        long rest = value;
        for (int i = 0; i < terms.length; i++) {
            IntVar x = terms[i].variable();
            if (x.isFixed()) {
                rest -= terms[i].coefficient() * x.min();
            } else if (open == FAILURE) {
                open = i;
            } else {
                return true;
            }
        }
        if (open == FAILURE) {
            return rest != 0 || engine.set(Lit.not(condition), lazily(FAILURE));
        }
        long coefficient = terms[open].coefficient();
        return !engine.isTrue(condition)
                || rest % coefficient != 0
                || terms[open].variable().remove(rest / coefficient, lazily(open));
    }

    @Override
    protected void explain(int pruned, Premises why) {
        if (pruned != FAILURE) {
            why.literal(condition);
        }
        for (int i = 0; i < terms.length; i++) {
            if (i != pruned) {
                why.fixed(terms[i].variable());
            }
        }
    }

    @Override
    public boolean rulesOut(Box box) {
        long least = 0;
        long most = 0;
        for (Term term : terms) {
            least += term.coefficient() * box.min(term.variable());
            most += term.coefficient() * box.max(term.variable());
        }
        return box.isTrue(condition) && least == value && most == value;
    }
}
