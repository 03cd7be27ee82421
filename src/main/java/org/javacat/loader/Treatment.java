package org.javacat.loader;

/** What presolving has decided to do with a constraint. */
enum Treatment {
    POST,
    /** Domains, aliases or another constraint enforce it. */
    SKIP,
    /** It reifies a condition on one variable, whose own literal can stand for the Boolean. */
    VIEW,
    /** Nothing gains from its Boolean being false, so only a true one is enforced. */
    ONLY_IF_TRUE,
    ONLY_IF_FALSE,
    /** Nothing reads its Boolean. */
    UNUSED
}
