package org.javacat.tools.minizinc;

/** What a solver claimed. The names are MiniZinc's; {@code SATISFIED} is a solution with no final status. */
public enum ReportedStatus {
    OPTIMAL_SOLUTION,
    ALL_SOLUTIONS,
    SATISFIED,
    UNSATISFIABLE,
    UNBOUNDED,
    UNSAT_OR_UNBOUNDED,
    UNKNOWN;

    public boolean hasSolution() {
        return this == OPTIMAL_SOLUTION || this == ALL_SOLUTIONS || this == SATISFIED;
    }

    /** Whether the whole search space was covered. */
    public boolean isComplete() {
        return this != SATISFIED && this != UNKNOWN;
    }
}
