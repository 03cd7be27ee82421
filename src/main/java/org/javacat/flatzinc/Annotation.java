package org.javacat.flatzinc;

import java.util.List;

/** An annotation, or one nested in another's arguments. An atom such as {@code first_fail} has no arguments. */
public record Annotation(String name, List<Expr> arguments) implements Expr {
    @Override
    public String toString() {
        return arguments.isEmpty() ? name : name + "(...)";
    }
}
