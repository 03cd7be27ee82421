package org.javacat.advice;

import java.util.SplittableRandom;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/** Decides for several guides at once. That is dear, so it works in turns, and may pass. */
public interface JointGuide {
    /** Narrows an open variable to one of its values, or else moves one of its bounds. */
    record Choice(IntVar variable, long min, long max) {}

    /** Returns whether it leads the run that starts here. If so, propagation must follow. */
    boolean beginTurn(SplittableRandom random);

    void endTurn();

    /** Null if it has no more to say. Propagation must be at its fixed point. */
    @Nullable
    Choice choose();
}
