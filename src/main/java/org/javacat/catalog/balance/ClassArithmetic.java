package org.javacat.catalog.balance;

import java.util.Arrays;
import org.javacat.audit.Box;
import org.javacat.audit.Checkable;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Premises;
import org.javacat.engine.Propagator;

/**
 * Keeps the bounds of four numbers to those that some split of the items into classes has: how many classes are used,
 * the smallest size, the largest size, and their difference. A difference of 0, say, needs a divisor of the item count.
 */
final class ClassArithmetic extends Propagator implements Checkable {
    // Each is followed by its negation, so that every bound is a minimum.
    private static final int USED = 0;
    private static final int SMALLEST = 2;
    private static final int LARGEST = 4;
    private static final int SPREAD = 6;

    private final long itemCount;
    private final IntVar[] views;
    private final long[] given;
    private final long[] implied;

    ClassArithmetic(Engine engine, int itemCount, IntVar used, IntVar smallest, IntVar largest, IntVar spread) {
        super(engine, Cost.SUPERLINEAR);
        this.itemCount = itemCount;
        views = new IntVar[] {
            used, used.negate(), smallest, smallest.negate(), largest, largest.negate(), spread, spread.negate()
        };
        given = new long[views.length];
        implied = new long[views.length];
    }

    @Override
    protected void watch() {
        for (IntVar view : views) {
            view.watchMin(this, WAKE);
        }
    }

    @Override
    protected boolean propagate() {
        for (int i = 0; i < views.length; i++) {
            given[i] = views[i].min();
        }
        findImplied();
        for (int i = 0; i < views.length; i++) {
            if (!views[i].setMin(implied[i], lazily(i))) {
                return false;
            }
        }
        return true;
    }

    private void findImplied() {
        Arrays.fill(implied, Long.MAX_VALUE);
        for (long used = Math.max(1, given[USED]); used <= -given[USED + 1]; used++) {
            long mostSmallest = Math.min(-given[SMALLEST + 1], itemCount / used);
            for (long smallest = used == 1 ? itemCount : 1; smallest <= mostSmallest; smallest++) {
                // What is left once every class has the smallest size goes to one class, or evenly to all but one.
                long left = itemCount - used * smallest;
                long even = used == 1 ? 0 : (left + used - 2) / (used - 1);
                long least = Math.max(even, Math.max(given[SPREAD], given[LARGEST] - smallest));
                long most = Math.min(left, Math.min(-given[SPREAD + 1], -given[LARGEST + 1] - smallest));
                if (least <= most && smallest >= given[SMALLEST]) {
                    admit(USED, used, used);
                    admit(SMALLEST, smallest, smallest);
                    admit(LARGEST, smallest + least, smallest + most);
                    admit(SPREAD, least, most);
                }
            }
        }
    }

    private void admit(int number, long min, long max) {
        implied[number] = Math.min(implied[number], min);
        implied[number + 1] = Math.min(implied[number + 1], -max);
    }

    /** Drops each bound in turn that the inference can do without. */
    @Override
    protected void explain(int raised, Premises why) {
        for (int i = 0; i < views.length; i++) {
            given[i] = why.min(views[i]);
        }
        for (int i = 0; i < views.length; i++) {
            long bound = given[i];
            given[i] = why.rootMin(views[i]);
            if (given[i] < bound) {
                findImplied();
                if (implied[raised] < why.neededMin(views[raised])) {
                    given[i] = bound;
                    why.atLeast(views[i], bound);
                }
            }
        }
    }

    @Override
    public boolean rulesOut(Box box) {
        for (long used = Math.max(1, box.min(views[USED])); used <= box.max(views[USED]); used++) {
            for (long small = box.min(views[SMALLEST]);
                    small <= Math.min(box.max(views[SMALLEST]), itemCount / used);
                    small++) {
                long first = Math.max(box.min(views[LARGEST]), small + Math.max(0, box.min(views[SPREAD])));
                long last = Math.min(box.max(views[LARGEST]), small + box.max(views[SPREAD]));
                box.spend((double) Math.max(1, last - first));
                for (long large = first; large <= last; large++) {
                    if ((used - 1) * small + large <= itemCount && itemCount <= (used - 1) * large + small) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
