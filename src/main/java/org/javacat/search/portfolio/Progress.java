package org.javacat.search.portfolio;

import org.javacat.search.task.Method;

/** Hears who found what. Calls come from any worker, but one at a time. */
public interface Progress {
    /** Follows the solution itself. */
    default void solutionFound(Method method) {}

    /** See {@link Portfolio#costBound()}. */
    default void boundRaised(Method method) {}
}
