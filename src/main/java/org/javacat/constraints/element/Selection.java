package org.javacat.constraints.element;

import java.util.stream.IntStream;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.base.IntSet;
import org.javacat.constraints.linear.Equality;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/** A result equals the chosen item. That exactly one is chosen is enforced elsewhere. */
final class Selection extends Propagator implements Checkable {
    private static final int RESULT_MIN = 0;
    private static final int RESULT_MAX = 1;
    private static final int ITEM_MIN = 2;
    private static final int ITEM_MAX = 3;
    private static final int CLASH = 4;
    private static final int KINDS = 5;

    private final int[] chosen;
    private final IntVar[] items;
    private final IntVar result;

    /** The items that gave the result its bounds in the last full pass. */
    private final int lowestCell;

    private final int highestCell;
    private int lastChosen;

    Selection(Engine engine, int[] chosen, IntVar[] items, IntVar result) {
        super(engine, Cost.LINEAR);
        this.chosen = chosen;
        this.items = items;
        this.result = result;
        lowestCell = engine.cells().allocate(2, 0);
        highestCell = lowestCell + 1;
    }

    @Override
    protected void watch() {
        result.watchDomain(this, WAKE);
        for (int i = 0; i < items.length; i++) {
            items[i].watchDomain(this, 2 * i);
            engine.watchTrue(Lit.not(chosen[i]), this, 2 * i + 1);
            engine.watchTrue(chosen[i], this, WAKE);
        }
    }

    @Override
    protected boolean changed(int tag, long distance) {
        int i = tag >> 1;
        boolean supports =
                i == engine.cells().get(lowestCell) || i == engine.cells().get(highestCell);
        if ((tag & 1) == 1) {
            return supports;
        }
        return !engine.isFalse(chosen[i]) && (supports || engine.isTrue(chosen[i]) || clashes(items[i]));
    }

    private boolean clashes(IntVar item) {
        return item.max() < result.min()
                || item.min() > result.max()
                || (item.isFixed() && !result.contains(item.min()))
                || (result.isFixed() && !item.contains(result.min()));
    }

    @Override
    protected boolean propagate() {
        if (engine.isTrue(chosen[lastChosen])) {
            return equate(lastChosen);
        }
        int lowest = -1;
        int highest = -1;
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        for (int i = 0; i < items.length; i++) {
            if (engine.isTrue(chosen[i])) {
                lastChosen = i;
                return equate(i);
            }
            if (engine.isFalse(chosen[i])) {
                continue;
            }
            if (clashes(items[i])) {
                engine.set(Lit.not(chosen[i]), lazily(i * KINDS + CLASH));
                continue;
            }
            if (items[i].min() < min) {
                min = items[i].min();
                lowest = i;
            }
            if (items[i].max() > max) {
                max = items[i].max();
                highest = i;
            }
        }
        engine.cells().set(lowestCell, lowest);
        engine.cells().set(highestCell, highest);
        return result.setMin(min, lazily(RESULT_MIN)) && result.setMax(max, lazily(RESULT_MAX));
    }

    private boolean equate(int i) {
        IntVar item = items[i];
        if (item.isFixed() != result.isFixed()) {
            IntVar known = item.isFixed() ? item : result;
            long reason = engine.because().literal(chosen[i]).fixed(known).reason();
            return (item.isFixed() ? result : item).fix(known.min(), reason);
        }
        return result.setMin(item.min(), lazily((i + 1) * KINDS + RESULT_MIN))
                && result.setMax(item.max(), lazily((i + 1) * KINDS + RESULT_MAX))
                && item.setMin(result.min(), lazily(i * KINDS + ITEM_MIN))
                && item.setMax(result.max(), lazily(i * KINDS + ITEM_MAX));
    }

    @Override
    protected void explain(int payload, Premises why) {
        int i = payload / KINDS;
        switch (payload % KINDS) {
            case RESULT_MIN -> explainResult(i - 1, 0, why.neededMin(result), why);
            case RESULT_MAX -> explainResult(i - 1, 1, -why.neededMax(result), why);
            case ITEM_MIN -> why.literal(chosen[i]).atLeast(result, why.neededMin(items[i]));
            case ITEM_MAX -> why.literal(chosen[i]).atMost(result, why.neededMax(items[i]));
            default -> explainClash(items[i], why);
        }
    }

    /** Explains a lower bound of the result, or with sign 1 of its negation, from the chosen item or else from all. */
    private void explainResult(int only, int sign, long bound, Premises why) {
        if (only >= 0) {
            why.literal(chosen[only]).boundAtLeast(items[only].key() ^ sign, keyBound(items[only], sign, bound));
            return;
        }
        for (int i = 0; i < items.length; i++) {
            int key = items[i].key() ^ sign;
            long needed = keyBound(items[i], sign, bound);
            if (why.rootBound(key) < needed && why.wasTrue(Lit.not(chosen[i]))) {
                why.literal(Lit.not(chosen[i]));
            } else {
                why.boundAtLeast(key, needed);
            }
        }
    }

    private static long keyBound(IntVar item, int sign, long bound) {
        return sign == 0 ? bound - item.offset() : bound + item.offset();
    }

    private void explainClash(IntVar item, Premises why) {
        if (why.max(item) < why.min(result)) {
            Equality.explainBelow(item, result, why);
        } else if (why.max(result) < why.min(item)) {
            Equality.explainBelow(result, item, why);
        } else if (why.wasFixed(item)) {
            why.fixed(item).without(result, why.min(item));
        } else {
            why.fixed(result).without(item, why.min(result));
        }
    }

    @Override
    public boolean rulesOut(Box box) {
        boolean[] open = box.choosable(chosen, 0, chosen.length);
        IntSet results = box.values(result);
        return IntStream.range(0, items.length)
                .allMatch(
                        i -> !open[i] || box.values(items[i]).intersect(results).isEmpty());
    }
}
