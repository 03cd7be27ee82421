package org.javacat.loader;

import org.javacat.constraints.global.Scheduling;
import org.jspecify.annotations.Nullable;

/** The constraints on tasks that share a resource. */
final class SchedulingPredicates {
    private SchedulingPredicates() {}

    static @Nullable Definition define(String name) {
        return switch (name) {
            case "javacat_cumulative" ->
                Definition.of("var int[], var int[], var int[], var int", GlobalChecks::cumulative, a -> {
                    GlobalPredicates.requireSameLength(a, 0, 1);
                    GlobalPredicates.requireSameLength(a, 0, 2);
                    Scheduling.postCumulative(a.engine(), a.intVars(0), a.intVars(1), a.intVars(2), a.intVar(3));
                });
            case "javacat_disjunctive" ->
                Definition.of("var int[], var int[], bool", GlobalChecks::disjunctive, a -> {
                    GlobalPredicates.requireSameLength(a, 0, 1);
                    Scheduling.postDisjunctive(a.engine(), a.intVars(0), a.intVars(1), a.bool(2));
                });
            default -> null;
        };
    }
}
