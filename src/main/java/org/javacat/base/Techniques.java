package org.javacat.base;

import java.util.Set;
import java.util.concurrent.atomic.AtomicLongArray;

/** The switches of one search, and how often each technique has run in it. Threads share it. */
@SuppressWarnings("EnumOrdinal") // The counts are never stored.
public final class Techniques {
    private final Set<Technique> off;
    private final Set<Technique> forced;
    private final AtomicLongArray runs = new AtomicLongArray(Technique.values().length);

    /** Each technique runs while it pays. */
    public Techniques() {
        this(Set.of(), Set.of());
    }

    public Techniques(Set<Technique> off, Set<Technique> forced) {
        this.off = Set.copyOf(off);
        this.forced = Set.copyOf(forced);
    }

    public boolean allows(Technique technique) {
        return !off.contains(technique);
    }

    /** Whether it must not rest, however little it gains. */
    public boolean forces(Technique technique) {
        return forced.contains(technique);
    }

    public void noteRun(Technique technique) {
        runs.incrementAndGet(technique.ordinal());
    }

    public long runs(Technique technique) {
        return runs.get(technique.ordinal());
    }
}
