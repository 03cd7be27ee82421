package org.javacat.search.task;

import org.javacat.relax.LinearRelaxation;
import org.jspecify.annotations.Nullable;

/** The model behind a task. Search asks for each part at the root, and only once it has worked long enough to afford it. */
public interface ModelAccess {
    /** About the work, in the engine's ticks, of reading the whole model once. */
    long size();

    ModelStructure structure();

    ViolationSearch repair(long seed);

    /** Posts it. Null if the model gives no rows. */
    @Nullable
    LinearRelaxation relaxation();

    /** Another task that is loaded alike, or null if the search has been stopped. */
    @Nullable
    Task<?> twin();
}
