package org.javacat.flatzinc;

import java.util.List;

/** A constraint item. The reader has checked neither the predicate's name nor the types of its arguments. */
public record Constraint(String name, List<Expr> arguments, List<Annotation> annotations, int line, int column) {
    /** Whether the model asks for domain consistency. */
    public boolean wantsDomain() {
        return hasAnnotation("domain") || hasAnnotation("domain_propagation");
    }

    public boolean hasAnnotation(String annotationName) {
        for (Annotation annotation : annotations) {
            if (annotation.name().equals(annotationName)) {
                return true;
            }
        }
        return false;
    }
}
