package org.javacat.flatzinc;

import java.util.List;

/** A constraint item. The reader has checked neither the predicate's name nor the types of its arguments. */
public record Constraint(String name, List<Expr> arguments, List<Annotation> annotations, int line, int column) {
    public boolean hasAnnotation(String annotationName) {
        for (Annotation annotation : annotations) {
            if (annotation.name().equals(annotationName)) {
                return true;
            }
        }
        return false;
    }
}
