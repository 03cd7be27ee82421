package org.javacat.flatzinc;

/** Tells what the floats are in a solution of the integers. */
public interface FloatValues {
    /** The value of a float variable or constant. */
    double floatValue(Expr item, Assignment integers);
}
