package org.javacat.flatzinc;

import java.util.List;

/**
 * The solve item.
 *
 * @param objective an integer or Boolean variable, or an integer constant; 0 when the goal is to satisfy
 */
public record Solve(Goal goal, Expr objective, List<Annotation> annotations, int line, int column) {
    public enum Goal {
        SATISFY,
        MINIMIZE,
        MAXIMIZE
    }
}
