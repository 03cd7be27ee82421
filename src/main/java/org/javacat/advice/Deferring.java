package org.javacat.advice;

import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;

/** A propagator that leaves dead values in a variable, so that search must ask it before it decides on one. */
public interface Deferring {
    /** A value that one of these is fixed to is dead in the others. The array must not be changed. */
    IntVar[] rivals();

    /** The values of which that is not so. */
    IntSet shared();

    /** Whether it would refuse a member of the variable with this identity. */
    boolean refuses(int identity, long value);

    /** Says whether a bound of the variable is dead, and if so wakes itself to move it. */
    boolean catchesUp(int identity);
}
