package org.javacat.automaton.cost;

import org.javacat.base.IntSet;
import org.javacat.engine.IntVar;
import org.javacat.flatzinc.Variable;
import org.javacat.presolve.Presolved;
import org.jspecify.annotations.Nullable;

/** A typed model, and what stands for it in one engine. Variables go by the roots of their aliases. */
public interface LoadedModel {
    Presolved presolved();

    /** The values that a root can still take. */
    IntSet domain(int root);

    /** Null if the engine has no integer for it. Asking makes none. */
    @Nullable
    IntVar intVar(int root);

    /** As the modeller would know it. */
    String nameOf(Variable variable);
}
