package org.javacat.engine;

import java.util.BitSet;

/** Says where the current bounds came from. See {@link IntVar#key()}. */
public final class BoundOrigins {
    private final Trail trail;

    public BoundOrigins(Engine engine) {
        trail = engine.trail;
    }

    /** The bound of a key before the steps that the propagators with the given numbers have lately inferred lazily. */
    public long boundBefore(int key, BitSet ignored) {
        for (int entry = trail.lastEntry[key]; entry != Trail.ROOT; entry = trail.previous[entry]) {
            long reason = trail.reason[entry];
            if (Reason.kind(reason) != Reason.KIND_LAZY || !ignored.get(Reason.owner(reason))) {
                return trail.after[entry];
            }
        }
        return trail.rootLower[key];
    }

    public long rootBound(int key) {
        return trail.rootLower[key];
    }

    /** When a bound that holds was reached. Later is greater. */
    public int timeOf(int key, long bound) {
        return trail.entryReaching(key, bound);
    }
}
