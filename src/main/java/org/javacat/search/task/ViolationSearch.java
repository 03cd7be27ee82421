package org.javacat.search.task;

import org.javacat.engine.IntVar;
import org.javacat.engine.Phases;

/** A local search on the model. It has a complete assignment, which may break constraints, and is never trusted. */
public interface ViolationSearch {
    /** Hears an assignment in the engine's terms. */
    interface Listener {
        void value(IntVar x, long value);

        void literal(int literal);
    }

    /** Whether it measures every constraint. */
    boolean isComplete();

    /** Moves to the target. */
    void startFrom(Phases phases);

    /** Makes a greater cost count as a violation. */
    void limitCost(long most);

    long cost();

    /** The number of constraints that the assignment breaks. */
    int violations();

    /** Searches until at most so many are broken, or for so much work. Returns whether they are. */
    boolean run(int tolerated, long budget);

    /** So far, in the engine's ticks. */
    long work();

    /** Remembers the assignment. */
    void keep();

    /** Tells of the assignment that it last kept. Values that follow from others come last, and only if asked for. */
    void tell(Listener listener, boolean withDefined);
}
