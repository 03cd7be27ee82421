package org.javacat.flatzinc;

import java.util.List;

/**
 * The solve item.
 *
 * @param objective an integer, Boolean or float variable, or a number; 0 when the goal is to satisfy
 */
public record Solve(Goal goal, Expr objective, List<Annotation> annotations, int line, int column) {
    public enum Goal {
        SATISFY,
        MINIMIZE,
        MAXIMIZE
    }
}
