package org.javacat.flatzinc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A float variable. Aliases resolve as for a {@link Variable}, and a domain that says more becomes {@code float_set_in}.
 *
 * @param id its index in {@link Model.Floats#variables()}
 */
public record FloatVariable(int id, String name, FloatSet domain, List<Annotation> annotations, int line, int column)
        implements Expr {

    public boolean hasAnnotation(String annotationName) {
        for (Annotation annotation : annotations) {
            if (annotation.name().equals(annotationName)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FloatVariable that && id == that.id && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return ~id;
    }

    @Override
    public String toString() {
        return name;
    }
}
