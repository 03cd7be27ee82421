package org.javacat.arithmetic;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** A result is the greatest of one or more items, by bounds. Negated views give the least. */
public final class Maximum extends Propagator implements Linear, Checkable {
    private static final int RESULT_MIN = 0;
    private static final int RESULT_MAX = 1;
    private static final int ITEM_MIN = 2;
    private static final int ITEM_MAX = 3;
    private static final int KINDS = 4;

    private final IntVar result;
    private final IntVar[] items;

    public Maximum(Engine engine, IntVar result, IntVar... items) {
        super(engine, items.length <= 3 ? Cost.CONSTANT : Cost.LINEAR);
        this.result = result;
        this.items = items.clone();
    }

    /** A variable equal to the greatest item. */
    public static IntVar of(Engine engine, IntVar... items) {
        if (items.length == 1) {
            return items[0];
        }
        long min = Long.MIN_VALUE;
        long max = Long.MIN_VALUE;
        for (IntVar item : items) {
            min = Math.max(min, item.min());
            max = Math.max(max, item.max());
        }
        IntVar result = engine.newVar(min, max);
        engine.post(new Maximum(engine, result, items));
        return result;
    }

    @Override
    protected void watch() {
        result.watchBounds(this, WAKE);
        for (IntVar item : items) {
            item.watchBounds(this, WAKE);
        }
    }

    @Override
    protected boolean propagate() {
        int highestMin = 0;
        long highestMax = Long.MIN_VALUE;
        for (int i = 0; i < items.length; i++) {
            if (!items[i].setMax(result.max(), lazily(i * KINDS + ITEM_MAX))) {
                return false;
            }
            highestMax = Math.max(highestMax, items[i].max());
            highestMin = items[i].min() > items[highestMin].min() ? i : highestMin;
        }
        if (!result.setMin(items[highestMin].min(), lazily(highestMin * KINDS + RESULT_MIN))
                || !result.setMax(highestMax, lazily(RESULT_MAX))) {
            return false;
        }
        int support = -1;
        for (int i = 0; i < items.length; i++) {
            if (items[i].max() >= result.min()) {
                if (support >= 0) {
                    return true;
                }
                support = i;
            }
        }
        return support < 0 || items[support].setMin(result.min(), lazily(support * KINDS + ITEM_MIN));
    }

    @Override
    protected void explain(int payload, Premises why) {
        int index = payload / KINDS;
        switch (payload % KINDS) {
            case RESULT_MIN -> why.atLeast(items[index], why.neededMin(result));
            case ITEM_MAX -> why.atMost(result, why.neededMax(items[index]));
            case RESULT_MAX -> {
                for (IntVar item : items) {
                    why.atMost(item, why.neededMax(result));
                }
            }
            default -> {
                long bound = why.neededMin(items[index]);
                for (int i = 0; i < items.length; i++) {
                    bound = i == index ? bound : Math.max(bound, why.max(items[i]) + 1);
                }
                why.atLeast(result, bound);
                for (int i = 0; i < items.length; i++) {
                    if (i != index) {
                        why.atMost(items[i], bound - 1);
                    }
                }
            }
        }
    }

    @Override
    public void describe(EnforcedRows rows) {
        for (IntVar item : items) {
            rows.atMost(item, result, Lit.TRUE);
        }
        rows.reachedBy(result, items);
    }

    @Override
    public boolean rulesOut(Box box) {
        return Arrays.stream(items).anyMatch(item -> box.min(item) > box.max(result))
                || Arrays.stream(items).allMatch(item -> box.max(item) < box.min(result));
    }
}
