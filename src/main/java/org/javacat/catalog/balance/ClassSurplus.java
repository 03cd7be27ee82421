package org.javacat.catalog.balance;

import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * What the classes in use hold beyond the smallest size cannot exceed the items that are left once each has that size.
 * With every number negated, it says the same of what they lack of the largest size.
 */
final class ClassSurplus extends Propagator implements Checkable {
    private static final int FAILURE = -1;

    private final long itemCount;
    private final IntVar used;
    private final IntVar base;
    private final IntVar[] sizes;
    private final int[] inUse;

    ClassSurplus(Engine engine, int itemCount, IntVar used, IntVar base, IntVar[] sizes, int[] inUse) {
        super(engine, Cost.LINEAR);
        this.itemCount = itemCount;
        this.used = used;
        this.base = base;
        this.sizes = sizes;
        this.inUse = inUse;
    }

    @Override
    protected void watch() {
        used.watchMin(this, WAKE);
        base.watchMin(this, WAKE);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i].watchMin(this, WAKE);
            engine.watchTrue(inUse[i], this, WAKE);
        }
    }

    @Override
    protected boolean propagate() {
        long floor = base.min();
        long slack = itemCount - used.min() * Math.abs(floor);
        for (int i = 0; i < sizes.length; i++) {
            slack -= engine.isTrue(inUse[i]) ? Math.max(0, sizes[i].min() - floor) : 0;
        }
        if (slack < 0) {
            return engine.fail(lazily(FAILURE));
        }
        for (int i = 0; i < sizes.length; i++) {
            // An empty class is within any positive limit.
            boolean bound = itemCount > 0 || engine.isTrue(inUse[i]);
            if (bound && !sizes[i].setMax(Math.max(floor, sizes[i].min()) + slack, lazily(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected void explain(int limited, Premises why) {
        why.minOf(used).minOf(base);
        for (int i = 0; i < sizes.length; i++) {
            if (i == limited) {
                why.literal(itemCount > 0 ? Lit.TRUE : inUse[i]);
            } else if (why.wasTrue(inUse[i]) && why.min(sizes[i]) > why.min(base)) {
                why.literal(inUse[i]).minOf(sizes[i]);
            }
        }
    }

    @Override
    public boolean rulesOut(Box box) {
        long held = 0;
        long unnamed = Math.abs(box.min(used));
        for (int i = 0; i < sizes.length; i++) {
            if (box.isTrue(inUse[i])) {
                held += Math.max(box.min(sizes[i]), box.min(base));
                unnamed--;
            }
        }
        return held + unnamed * box.min(base) > itemCount;
    }
}
