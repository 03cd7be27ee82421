package org.javacat.tools.minizinc;

/** How a run ended, whatever it had claimed by then. */
public enum Ending {
    FINISHED,
    TIME_LIMIT,
    /** It ignored its time limit and was killed. */
    HUNG,
    /** The solver or {@code minizinc} failed. */
    CRASHED,
    /** MiniZinc rejected the model or its data. */
    COMPILE_ERROR;

    public boolean isFault() {
        return this != FINISHED && this != TIME_LIMIT;
    }
}
