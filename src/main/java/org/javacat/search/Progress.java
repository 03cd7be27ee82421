package org.javacat.search;

/** Hears who found what. Calls come from any worker, but one at a time. */
public interface Progress {
    /** Follows the solution itself. */
    default void solutionFound(Method method) {}

    /** See {@link Solver#costBound()}. */
    default void boundRaised(Method method) {}
}
