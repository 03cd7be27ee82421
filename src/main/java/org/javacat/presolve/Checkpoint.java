package org.javacat.presolve;

/** Is passed often during long work, which it may end by throwing. */
public interface Checkpoint {
    void check();
}
