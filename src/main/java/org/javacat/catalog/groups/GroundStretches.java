package org.javacat.catalog.groups;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** The sizes of some maximal stretches in fixed values. */
record GroundStretches(List<Integer> all) {
    /** Of the positions below an end that meet a condition. Inner ones hold neither the first nor the last. */
    static GroundStretches of(int end, IntPredicate member, boolean inner, int shortest) {
        List<Integer> sizes = new ArrayList<>();
        for (int first = 0, after = 0; first < end; first = ++after) {
            while (after < end && member.test(after)) {
                after++;
            }
            if (after - first >= shortest && (!inner || (first > 0 && after < end))) {
                sizes.add(after - first);
            }
        }
        return new GroundStretches(sizes);
    }

    long least(int extra) {
        return all.isEmpty() ? 0 : Collections.min(all) + extra;
    }

    long most(int extra) {
        return all.isEmpty() ? 0 : Collections.max(all) + extra;
    }

    long total() {
        return all.stream().mapToLong(Integer::longValue).sum();
    }
}
