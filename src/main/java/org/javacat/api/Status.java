package org.javacat.api;

/** What a search established. */
public enum Status {
    /** It found a solution, and stopped before it had proved anything more. */
    SATISFIED,
    /** It reported every solution of a model without an objective. */
    ALL_SOLUTIONS,
    /** Its last solution is optimal. */
    OPTIMAL,
    /** There is no solution. */
    UNSATISFIABLE,
    /** It stopped before it had found a solution or proved that there is none. */
    UNKNOWN
}
