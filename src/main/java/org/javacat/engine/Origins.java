package org.javacat.engine;

import java.util.function.Predicate;

/** Says where the current bounds came from. See {@link IntVar#key()}. */
public final class Origins {
    private final Engine engine;
    private final Trail trail;

    public Origins(Engine engine) {
        this.engine = engine;
        trail = engine.trail;
    }

    /** The bound of a key before the steps that some propagators have lately inferred with lazy reasons. */
    public long boundBefore(int key, Predicate<Propagator> ignored) {
        for (int entry = trail.lastEntry[key]; entry != Trail.ROOT; entry = trail.previous[entry]) {
            long reason = trail.reason[entry];
            if (Reason.kind(reason) != Reason.KIND_LAZY
                    || !ignored.test(engine.scheduler.propagator(Reason.owner(reason)))) {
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
