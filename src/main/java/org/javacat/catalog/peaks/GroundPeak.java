package org.javacat.catalog.peaks;

import java.util.ArrayList;
import java.util.List;

/** The level top of a peak in fixed values, from its first index to its last. */
record GroundPeak(int first, int last) {
    static List<GroundPeak> allOf(long[] x) {
        List<GroundPeak> tops = new ArrayList<>();
        for (int first = 1; first < x.length; first++) {
            int last = first;
            while (x[first - 1] < x[first] && last + 1 < x.length && x[last + 1] == x[first]) {
                last++;
            }
            if (x[first - 1] < x[first] && last + 1 < x.length && x[last + 1] < x[first]) {
                tops.add(new GroundPeak(first, last));
            }
        }
        return tops;
    }
}
