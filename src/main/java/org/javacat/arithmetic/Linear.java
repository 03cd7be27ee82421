package org.javacat.arithmetic;

/** A propagator that can state linear inequalities which follow from its constraint. */
public interface Linear {
    void describe(EnforcedRows rows);
}
