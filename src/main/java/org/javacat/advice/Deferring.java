package org.javacat.advice;

/** A propagator that leaves dead values in a variable, so that search must ask it before it decides on one. */
public interface Deferring {
    /** Whether it would refuse a member of the variable with this identity. */
    boolean refuses(int identity, long value);

    /** Says whether a bound of the variable is dead, and if so wakes itself to move it. */
    boolean catchesUp(int identity);
}
