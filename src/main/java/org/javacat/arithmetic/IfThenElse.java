package org.javacat.arithmetic;

import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** If-then-else on integers, by bounds. One propagator holds {@code result >= (condition ? then : otherwise)}. */
public final class IfThenElse extends Propagator implements Linear, Checkable {
    private static final int EITHER = 0;
    private static final int RESULT_MIN = 2;
    private static final int BRANCH_MAX = 4;
    private static final int BRANCH_OUT = 6;

    /** Wide bounds may creep round a cycle of open choices, which no sum of inequalities can end. */
    private static final long OPEN_MOVES = 200;

    private static final int NO_CELL = -1;

    private final IntVar result;
    private final int condition;
    private final IntVar then;
    private final IntVar otherwise;
    /** For a wide result: how many more times on this branch it follows its cases while the condition is open. */
    private final int movesCell;

    private IfThenElse(Engine engine, IntVar result, int condition, IntVar then, IntVar otherwise) {
        super(engine, Cost.CONSTANT);
        this.result = result;
        this.condition = condition;
        this.then = then;
        this.otherwise = otherwise;
        movesCell = result.max() - result.min() > IntVar.WIDE ? engine.cells().allocate(1, OPEN_MOVES) : NO_CELL;
    }

    public static IntVar of(Engine engine, int condition, IntVar then, IntVar otherwise) {
        if (engine.isAssigned(condition)) {
            return engine.isTrue(condition) ? then : otherwise;
        }
        boolean constants = then.isFixed() && otherwise.isFixed();
        if (then == otherwise || (constants && then.min() == otherwise.min())) {
            return then;
        }
        if (constants && Math.abs(then.min() - otherwise.min()) == 1) {
            int higher = then.min() > otherwise.min() ? condition : Lit.not(condition);
            return engine.asInt(higher).plus(Math.min(then.min(), otherwise.min()));
        }
        IntVar result = engine.newVar(
                IntSet.range(then.min(), then.max()).union(IntSet.range(otherwise.min(), otherwise.max())));
        post(engine, result, condition, then, otherwise);
        return result;
    }

    public static void post(Engine engine, IntVar result, int condition, IntVar then, IntVar otherwise) {
        engine.post(new IfThenElse(engine, result, condition, then, otherwise));
        engine.post(new IfThenElse(engine, result.negate(), condition, then.negate(), otherwise.negate()));
    }

    @Override
    protected void watch() {
        result.watchMax(this, WAKE);
        for (int branch = 0; branch < 2; branch++) {
            value(branch).watchMin(this, branch);
            engine.watchTrue(condition ^ branch, this, WAKE);
        }
    }

    @Override
    protected boolean changed(int branch, long distance) {
        return value(branch).min() > result.min() && !engine.isFalse(condition ^ branch);
    }

    private IntVar value(int branch) {
        return branch == 0 ? then : otherwise;
    }

    @Override
    protected boolean propagate() {
        for (int branch = 0; branch < 2; branch++) {
            IntVar value = value(branch);
            if (engine.isTrue(condition ^ branch)) {
                return result.setMin(value.min(), lazily(RESULT_MIN + branch))
                        && value.setMax(result.max(), lazily(BRANCH_MAX + branch));
            }
            if (value.min() > result.max() && !engine.isAssigned(condition)) {
                return engine.set(Lit.not(condition ^ branch), lazily(BRANCH_OUT + branch));
            }
        }
        long least = Math.min(then.min(), otherwise.min());
        return least <= result.min() || !spendMove() || result.setMin(least, lazily(EITHER));
    }

    private boolean spendMove() {
        long left = movesCell == NO_CELL ? 1 : engine.cells().get(movesCell);
        if (movesCell != NO_CELL && left > 0) {
            engine.cells().set(movesCell, left - 1);
        }
        return left > 0;
    }

    @Override
    protected void explain(int payload, Premises why) {
        int branch = payload & 1;
        IntVar value = value(branch);
        switch (payload - branch) {
            case EITHER -> why.atLeast(then, why.neededMin(result)).atLeast(otherwise, why.neededMin(result));
            case RESULT_MIN -> why.literal(condition ^ branch).atLeast(value, why.neededMin(result));
            case BRANCH_MAX -> why.literal(condition ^ branch).atMost(result, why.neededMax(value));
            default -> {
                long limit = Math.max(why.max(result), why.rootMin(value) - 1);
                why.atMost(result, limit).atLeast(value, limit + 1);
            }
        }
    }

    @Override
    public void describe(EnforcedRows rows) {
        rows.atMost(then, result, condition);
        rows.atMost(otherwise, result, Lit.not(condition));
    }

    @Override
    public boolean rulesOut(Box box) {
        return (box.isFalse(condition) || box.min(then) > box.max(result))
                && (box.isTrue(condition) || box.min(otherwise) > box.max(result));
    }
}
