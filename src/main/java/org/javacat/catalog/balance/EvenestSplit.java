package org.javacat.catalog.balance;

import org.javacat.advice.Guide;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.constraints.counting.Allocation;
import org.javacat.constraints.counting.CountingChecks;
import org.javacat.constraints.support.Choices;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * Bounds the largest class size from below, and the smallest from above, by the evenest allocation that is left. One
 * allocation attains both at once, so this finds the least spread over the classes in use (Bessiere et al., 2014).
 */
final class EvenestSplit extends Propagator implements Guide, Checkable {
    private final IntVar[] items;
    private final Choices choices;
    private final int[] inUse;
    private final IntVar smallest;
    private final IntVar largest;
    private final Allocation capped;
    private final Allocation filled;

    EvenestSplit(Engine engine, IntVar[] items, Choices choices, int[] inUse, IntVar smallest, IntVar largest) {
        super(engine, Cost.SUPERLINEAR);
        this.items = items;
        this.choices = choices;
        this.inUse = inUse;
        this.smallest = smallest;
        this.largest = largest;
        capped = new Allocation(engine, choices) {
            @Override
            public long least(int target) {
                return 0;
            }

            @Override
            public long most(int target) {
                return target < inUse.length ? largest.min() : Integer.MAX_VALUE;
            }
        };
        filled = new Allocation(engine, choices) {
            @Override
            public long least(int target) {
                return target < inUse.length && engine.isTrue(inUse[target]) ? smallest.max() : 0;
            }

            @Override
            public long most(int target) {
                return Integer.MAX_VALUE;
            }
        };
    }

    @Override
    protected void watch() {
        choices.watchRemovals(engine, this);
        for (int literal : inUse) {
            engine.watchTrue(literal, this, WAKE);
        }
    }

    @Override
    protected boolean propagate() {
        if (!capped.repair()) {
            engine.wake(this);
            long average = (itemsInCut(capped) + capped.cutSize() - 1) / capped.cutSize();
            return largest.setMin(average, capped.explainCut(engine.because()).reason());
        }
        if (!filled.repair()) {
            engine.wake(this);
            Premises why = filled.explainCut(engine.because());
            for (int i = 0; i < filled.cutSize(); i++) {
                why.literal(inUse[filled.cutClass(i)]);
            }
            return smallest.setMax(itemsInCut(filled) / filled.cutSize(), why.reason());
        }
        return true;
    }

    @Override
    public IntVar[] variables() {
        return items;
    }

    /** The allocation whose largest class is smallest. */
    @Override
    public long[] propose() {
        long[] values = new long[capped.repair() ? items.length : 0];
        for (int item = 0; item < values.length; item++) {
            int home = capped.home(item);
            values[item] = home == choices.otherClass() ? items[item].max() : choices.values[home];
        }
        return values;
    }

    private static long itemsInCut(Allocation allocation) {
        long items = 0;
        for (int i = 0; i < allocation.cutSize(); i++) {
            items += allocation.load(allocation.cutClass(i));
        }
        return items;
    }

    @Override
    public boolean rulesOut(Box box) {
        return CountingChecks.sizesAreUnreachable(
                box,
                choices,
                target -> target < inUse.length && box.isTrue(inUse[target]) ? box.min(smallest) : 0,
                target -> target < inUse.length ? box.max(largest) : items.length);
    }
}
