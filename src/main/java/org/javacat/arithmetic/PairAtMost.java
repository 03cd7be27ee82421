package org.javacat.arithmetic;

import java.math.BigInteger;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** A condition implies {@code x + y <= limit}: with a negated view, a precedence. The views have no offsets. */
final class PairAtMost extends Propagator implements Linear, Checkable {
    private static final int FAILURE = -1;

    private final int x;
    private final int y;
    private final long limit;
    private final int condition;

    PairAtMost(Engine engine, IntVar x, IntVar y, long limit, int condition) {
        super(engine, Cost.CONSTANT);
        this.x = x.key();
        this.y = y.key();
        this.limit = limit;
        this.condition = condition;
    }

    @Override
    protected void watch() {
        engine.watchKey(x, this, y);
        engine.watchKey(y, this, x);
        engine.watchTrue(condition, this, WAKE);
    }

    @Override
    protected boolean changed(int other, long distance) {
        if (engine.isFalse(condition)) {
            return false;
        }
        long otherValue = engine.isTrue(condition) ? -engine.bound(other ^ 1) : engine.bound(other);
        return engine.bound(x ^ y ^ other) + otherValue > limit;
    }

    @Override
    protected boolean propagate() {
        if (engine.bound(x) + engine.bound(y) > limit) {
            return engine.set(Lit.not(condition), lazily(FAILURE));
        }
        return !engine.isTrue(condition) || (prune(x, y) && prune(y, x));
    }

    private boolean prune(int key, int other) {
        long otherMin = engine.bound(other);
        return otherMin - engine.bound(key ^ 1) <= limit || engine.raise(key ^ 1, otherMin - limit, lazily(other));
    }

    @Override
    protected void explain(int other, Premises why) {
        if (other == FAILURE) {
            long bound = why.bound(x);
            why.boundAtLeast(x, bound);
            if (bound + why.rootBound(y) <= limit) {
                why.boundAtLeast(y, limit + 1 - bound);
            }
        } else {
            why.literal(condition).boundAtLeast(other, limit + why.neededBound());
        }
    }

    @Override
    public void describe(EnforcedRows rows) {
        Term[] terms = {new Term(1, rows.view(x)), new Term(1, rows.view(y))};
        rows.atMost(terms, BigInteger.valueOf(limit), condition);
    }

    @Override
    public boolean rulesOut(Box box) {
        return box.isTrue(condition) && box.bound(x) + box.bound(y) > limit;
    }
}
