package org.javacat.arithmetic;

import java.math.BigInteger;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.audit.DerivedRow;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** The slow stand-in for {@link LinearAtMost} where the sum could pass 64 bits. */
final class BigLinearAtMost extends Propagator implements Linear, Checkable {
    private static final int FAILURE = -1;

    private final Term[] terms;
    private final long limit;
    private final int condition;

    BigLinearAtMost(Engine engine, Term[] terms, long limit, int condition) {
        super(engine, Cost.LINEAR);
        this.terms = terms;
        this.limit = limit;
        this.condition = condition;
    }

    @Override
    protected void watch() {
        for (Term term : terms) {
            term.variable().watchMin(this, WAKE);
        }
        engine.watchTrue(condition, this, WAKE);
    }

    @Override
    protected boolean propagate() {
        BigInteger slack = BigInteger.valueOf(limit);
        for (Term term : terms) {
            BigInteger min = BigInteger.valueOf(term.variable().min());
            slack = slack.subtract(min.multiply(BigInteger.valueOf(term.coefficient())));
        }
        if (slack.signum() < 0) {
            return engine.set(Lit.not(condition), lazily(FAILURE));
        }
        for (int i = 0; i < terms.length && engine.isTrue(condition); i++) {
            IntVar x = terms[i].variable();
            BigInteger width = slack.divide(BigInteger.valueOf(terms[i].coefficient()));
            if (width.compareTo(BigInteger.valueOf(x.max() - x.min())) < 0) {
                x.setMax(x.min() + width.longValueExact(), lazily(i));
            }
        }
        return true;
    }

    @Override
    protected void explain(int pruned, Premises why) {
        if (pruned != FAILURE) {
            why.literal(condition);
        }
        for (int i = 0; i < terms.length; i++) {
            if (i != pruned) {
                why.minOf(terms[i].variable());
            }
        }
    }

    @Override
    public void describe(EnforcedRows rows) {
        rows.atMost(terms, BigInteger.valueOf(limit), condition);
    }

    @Override
    public boolean rulesOut(Box box) {
        DerivedRow row = new DerivedRow();
        for (Term term : terms) {
            row.addTerm(BigInteger.valueOf(term.coefficient()), term.variable());
        }
        row.addLimit(BigInteger.ONE, BigInteger.valueOf(limit), condition);
        return row.rulesOut(box);
    }
}
