package org.javacat.constraints.linear;

import org.javacat.arithmetic.LinearSum;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** A condition implies that two variables are equal. They share their bounds, and on narrow domains their holes. */
public final class Equality extends Propagator implements Checkable {
    /** Up to this span, values have literals from the start, so that learned clauses can speak of them. */
    private static final int NARROW = 100;

    /** Up to this span, a clause for each value is cheaper than a propagator. */
    private static final int TINY = 4;

    private static final int MIN = 0;
    private static final int MAX = 1;
    private static final int BELOW = 2;
    private static final int MISSING = 3;
    private static final int KINDS = 4;

    private final IntVar[] pair;
    private final int condition;

    private Equality(Engine engine, IntVar x, IntVar y, int condition) {
        super(engine, Cost.CONSTANT);
        pair = new IntVar[] {x, y};
        this.condition = condition;
    }

    /** Posts {@code condition -> x = y}. */
    public static void post(Engine engine, IntVar x, IntVar y, int condition) {
        if (engine.isFalse(condition)) {
            return;
        }
        if (x.isFixed() || y.isFixed()) {
            engine.addClause(Lit.not(condition), x.isFixed() ? y.equalTo(x.min()) : x.equalTo(y.min()));
        } else if (x.identity() == y.identity()) {
            new LinearSum(engine).add(x).add(-1, y).postEqual(0, condition);
        } else {
            engine.post(new Equality(engine, x, y, condition));
        }
    }

    /** Posts {@code condition -> x != y}. */
    public static void postDifferent(Engine engine, IntVar x, IntVar y, int condition) {
        if (engine.isFalse(condition)) {
            return;
        }
        long first = Math.max(x.min(), y.min());
        long last = Math.min(x.max(), y.max());
        for (long value = first; value <= last && last - first < NARROW; value++) {
            int xHasIt = x.equalTo(value);
            int yHasIt = y.equalTo(value);
            if (last - first < TINY) {
                engine.addClause(Lit.not(condition), Lit.not(xHasIt), Lit.not(yHasIt));
            }
        }
        if (last - first >= TINY) {
            new LinearSum(engine).add(x).add(-1, y).postNotEqual(0, condition);
        }
    }

    @Override
    protected void watch() {
        pair[0].watchDomain(this, 0);
        pair[1].watchDomain(this, 0);
        engine.watchTrue(condition, this, WAKE);
    }

    @Override
    protected boolean changed(int tag, long distance) {
        return engine.isTrue(condition) || (!engine.isFalse(condition) && (clashes(0) || clashes(1)));
    }

    private boolean clashes(int side) {
        IntVar x = pair[side];
        return x.max() < pair[1 - side].min() || (x.isFixed() && !pair[1 - side].contains(x.min()));
    }

    @Override
    protected boolean propagate() {
        for (int side = 0; side < 2; side++) {
            if (clashes(side)) {
                int kind = pair[side].max() < pair[1 - side].min() ? BELOW : MISSING;
                return engine.set(Lit.not(condition), lazily(side * KINDS + kind));
            }
        }
        return !engine.isTrue(condition) || (copyBounds(0) && copyBounds(1) && copyHoles(0) && copyHoles(1));
    }

    private boolean copyBounds(int side) {
        IntVar x = pair[side];
        IntVar other = pair[1 - side];
        if (other.isFixed() && !x.isFixed()) {
            return x.fix(
                    other.min(),
                    engine.because().literal(condition).fixed(other).reason());
        }
        return x.setMin(other.min(), lazily(side * KINDS + MIN)) && x.setMax(other.max(), lazily(side * KINDS + MAX));
    }

    private boolean copyHoles(int side) {
        IntVar x = pair[side];
        IntVar other = pair[1 - side];
        for (long value = x.min() + 1; value < x.max() && x.max() - x.min() < NARROW; value++) {
            if (!other.contains(value) && x.contains(value)) {
                x.remove(
                        value,
                        engine.because()
                                .literal(condition)
                                .without(other, value)
                                .reason());
            }
        }
        return true;
    }

    @Override
    protected void explain(int payload, Premises why) {
        IntVar x = pair[payload / KINDS];
        IntVar other = pair[1 - payload / KINDS];
        switch (payload % KINDS) {
            case MIN -> why.literal(condition).atLeast(other, why.neededMin(x));
            case MAX -> why.literal(condition).atMost(other, why.neededMax(x));
            case BELOW -> explainBelow(x, other, why);
            default -> why.fixed(x).without(other, why.min(x));
        }
    }

    /** Adds that x was below y, by the weakest bounds that one of them allows. */
    public static void explainBelow(IntVar x, IntVar y, Premises why) {
        long cut = Math.max(why.max(x), why.rootMin(y) - 1);
        why.atMost(x, cut).atLeast(y, cut + 1);
    }

    @Override
    public boolean rulesOut(Box box) {
        return box.isTrue(condition)
                && box.values(pair[0]).intersect(box.values(pair[1])).isEmpty();
    }
}
