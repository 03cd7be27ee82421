package org.javacat.flatzinc;

import org.javacat.base.IntSet;

/** The values of a model's variables in one solution. */
public interface Assignment {
    /** The value of an integer variable, or 0 or 1 for a Boolean one. */
    long intValue(Variable variable);

    IntSet setValue(Variable variable);
}
