package org.javacat.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Who watches what, and which propagators are waiting to run: first in, first out within each cost. */
final class Scheduler {
    private static final int NOBODY = -1;

    // Each holds pairs of a propagator and its tag.
    final PairLists onTrue = new PairLists();
    final PairLists onRaise = new PairLists();
    final PairLists onFix = new PairLists();
    final PairLists onHole = new PairLists();

    private Propagator[] propagators = new Propagator[16];
    private int[] behind = new int[16];
    private int count;
    private final int[] first = new int[Propagator.Cost.values().length];
    private final int[] last = new int[first.length];

    Scheduler() {
        Arrays.fill(first, NOBODY);
    }

    int count() {
        return count;
    }

    Propagator propagator(int id) {
        return propagators[id];
    }

    void add(Propagator propagator) {
        if (count == propagators.length) {
            propagators = Arrays.copyOf(propagators, 2 * count);
            behind = Arrays.copyOf(behind, 2 * count);
        }
        propagator.id = count;
        propagators[count++] = propagator;
        propagator.watch();
        schedule(propagator);
    }

    void tell(int[] watchers, long distance) {
        for (int i = 1, end = watchers[0]; i < end; i += 2) {
            Propagator watcher = propagators[watchers[i]];
            int tag = watchers[i + 1];
            if (tag == Propagator.WAKE || watcher.changed(tag, distance)) {
                schedule(watcher);
            }
        }
    }

    void schedule(Propagator propagator) {
        if (propagator.scheduled) {
            return;
        }
        propagator.scheduled = true;
        int queue = propagator.priority;
        behind[propagator.id] = NOBODY;
        if (first[queue] == NOBODY) {
            first[queue] = propagator.id;
        } else {
            behind[last[queue]] = propagator.id;
        }
        last[queue] = propagator.id;
    }

    @Nullable
    Propagator poll() {
        for (int queue = 0; queue < first.length; queue++) {
            int id = first[queue];
            if (id != NOBODY) {
                first[queue] = behind[id];
                propagators[id].scheduled = false;
                return propagators[id];
            }
        }
        return null;
    }

    void clear() {
        for (int queue = 0; queue < first.length; queue++) {
            for (int id = first[queue]; id != NOBODY; id = behind[id]) {
                propagators[id].scheduled = false;
            }
            first[queue] = NOBODY;
        }
    }
}
