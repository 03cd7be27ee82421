package org.javacat.automaton.graph;

import org.javacat.base.IntSet;

/** What paths may do: the values of each item, and the range of the rise from it to the next. */
public record PathDomains(IntSet[] values, long[] riseMin, long[] riseMax) {
    public PathDomains copy() {
        return new PathDomains(values.clone(), riseMin.clone(), riseMax.clone());
    }
}
