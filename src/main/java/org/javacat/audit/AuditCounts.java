package org.javacat.audit;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.javacat.engine.Engine;

/** The audit of one search: how many inferences of each propagator have been checked. Threads share it. */
public class AuditCounts {
    /** Begins the name of a statistic, which a propagator's name ends. So does {@link #UNDECIDED}. */
    public static final String CHECKED = "checkedOf";

    public static final String UNDECIDED = "undecidedOf";

    /** By name: the checked, and the undecided. */
    private final SortedMap<String, long[]> counts = new TreeMap<>();

    /** Checks all that an engine infers from now on. */
    public void audit(Engine engine) {
        engine.trace(new Auditor(engine, this));
    }

    /** @param steps what the check took, for a subclass that limits the effort */
    synchronized void note(String name, boolean isDecided, long steps) {
        counts.computeIfAbsent(name, first -> new long[2])[isDecided ? 0 : 1]++;
    }

    public synchronized void addTo(Map<String, Number> statistics) {
        counts.forEach((name, both) -> {
            statistics.put(CHECKED + name, both[0]);
            statistics.put(UNDECIDED + name, both[1]);
        });
    }
}
