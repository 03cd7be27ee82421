package org.javacat.audit;

/** A constraint whose inferences can be audited. */
public interface Checkable {
    /**
     * Whether no assignment within a box satisfies the constraint. It must see that wherever a valid inference of the
     * propagator says so, read domains only from the box, change nothing, and use none of the propagator's filtering.
     * It may take hints from the propagator, if no hint can make it say yes wrongly.
     */
    boolean rulesOut(Box box);
}
