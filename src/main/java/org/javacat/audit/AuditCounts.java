package org.javacat.audit;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.javacat.engine.Engine;

/** The audit of one search: how many inferences of each propagator have been checked. Threads share it. */
public final class AuditCounts {
    /** Begins the name of a statistic, which a propagator's name ends. So does {@link #UNDECIDED}. */
    public static final String CHECKED = "checkedOf";

    public static final String UNDECIDED = "undecidedOf";
    private static final long USUAL_STEPS = 30_000_000;

    final long stepsPerCheck;
    /** By name: the checked, and the undecided. */
    private final SortedMap<String, long[]> counts = new TreeMap<>();

    public AuditCounts() {
        this(USUAL_STEPS);
    }

    public AuditCounts(long stepsPerCheck) {
        this.stepsPerCheck = stepsPerCheck;
    }

    /** Checks all that an engine infers from now on. */
    public void audit(Engine engine) {
        engine.trace(new Auditor(engine, this));
    }

    synchronized void note(String name, boolean isDecided) {
        counts.computeIfAbsent(name, first -> new long[2])[isDecided ? 0 : 1]++;
    }

    public synchronized void addTo(Map<String, Number> statistics) {
        counts.forEach((name, both) -> {
            statistics.put(CHECKED + name, both[0]);
            statistics.put(UNDECIDED + name, both[1]);
        });
    }
}
