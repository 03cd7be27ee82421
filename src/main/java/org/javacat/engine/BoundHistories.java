package org.javacat.engine;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.javacat.base.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Binary search among the trail entries of a side that has risen many times. Walking back from the newest entry for each
 * premise would make the analysis of one conflict quadratic. Sides are listed on demand, so the others pay nothing.
 */
final class BoundHistories {
    /** By side: its oldest entries, in order. */
    private @Nullable IntList[] entriesOf = {};

    private final IntList listedSides = new IntList();
    private final IntList unlisted = new IntList();

    /** The oldest entry of a side that passes a test, which every entry after it passes too. */
    int first(Trail trail, int side, IntPredicate test) {
        IntList entries = upToDate(trail, side);
        int low = 0;
        int high = entries.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(entries.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return entries.get(low);
    }

    private IntList upToDate(Trail trail, int side) {
        if (side >= entriesOf.length) {
            entriesOf = Arrays.copyOf(entriesOf, trail.lower.length);
        }
        IntList entries = entriesOf[side];
        if (entries == null) {
            entries = new IntList();
            entriesOf[side] = entries;
            listedSides.add(side);
        }
        int newest = entries.isEmpty() ? Trail.ROOT : entries.get(entries.size() - 1);
        for (int entry = trail.lastEntry[side]; entry != newest; entry = trail.previous[entry]) {
            unlisted.add(entry);
        }
        while (!unlisted.isEmpty()) {
            entries.add(unlisted.pop());
        }
        return entries;
    }

    void undoFrom(int start) {
        int kept = 0;
        for (int i = 0; i < listedSides.size(); i++) {
            int side = listedSides.get(i);
            IntList entries = entriesOf[side];
            if (entries == null || entries.get(0) >= start) {
                entriesOf[side] = null;
                continue;
            }
            while (entries.get(entries.size() - 1) >= start) {
                entries.pop();
            }
            listedSides.set(kept++, side);
        }
        listedSides.truncate(kept);
    }
}
