package org.javacat.search.neighbourhood;

import java.util.Arrays;
import org.javacat.engine.IntVar;

/** The variables that a neighbourhood leaves open, among those that it could fix. They go by their identities. */
final class FreedVariables {
    private final boolean[] candidate;
    private final boolean[] freed;
    private int count;

    FreedVariables(IntVar[] candidates, int identities) {
        candidate = new boolean[identities];
        freed = new boolean[identities];
        for (IntVar x : candidates) {
            candidate[x.identity()] = true;
        }
    }

    void clear() {
        Arrays.fill(freed, false);
        count = 0;
    }

    boolean isCandidate(int identity) {
        return identity >= 0 && identity < candidate.length && candidate[identity];
    }

    /** Does nothing unless it is a candidate. */
    void add(int identity) {
        if (isCandidate(identity) && !freed[identity]) {
            freed[identity] = true;
            count++;
        }
    }

    boolean contains(IntVar x) {
        return freed[x.identity()];
    }

    int count() {
        return count;
    }
}
