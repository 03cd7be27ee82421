package org.javacat.engine;

/** Knows cheap values for some variables, as a shortest path does. */
public interface Guide {
    IntVar[] variables();

    /** The case that it knows about, as a literal. It proposes nothing unless that is true. */
    default int premise() {
        return Lit.TRUE;
    }

    /** A value for each variable, from its current domain; or none at all. Propagation must be at its fixed point. */
    long[] propose();
}
