package org.javacat.model;

/** Tells opaque constraints apart without a name: those of one predicate share one of these. */
public interface PredicateIdentity {
    /** Whether a layered graph may be built over the arguments. */
    boolean isSequence();
}
