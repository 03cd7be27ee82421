package org.javacat.presolve;

/** What presolving has decided to do with a constraint. */
public enum Treatment {
    POST,
    /** Domains, aliases or another constraint enforce it. */
    SKIP,
    /** It reifies a condition on one variable, whose own literal can stand for the Boolean. */
    VIEW,
    /** Nothing gains from its Boolean being false, so only a true one is enforced. */
    ONLY_IF_TRUE,
    ONLY_IF_FALSE,
    /** Nothing reads its Boolean. */
    UNUSED;

    /** Whether nothing is posted for it. */
    public boolean isRemoved() {
        return this == SKIP || this == UNUSED;
    }
}
