package org.javacat.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** How a search ended. */
public final class Result {
    private final Status status;
    private final boolean unbounded;
    private final @Nullable Solution solution;
    private final Map<String, Number> statistics;

    Result(Status status, boolean unbounded, @Nullable Solution solution, Map<String, Number> statistics) {
        this.status = status;
        this.unbounded = unbounded;
        this.solution = solution;
        this.statistics = Collections.unmodifiableMap(statistics);
    }

    public Status status() {
        return status;
    }

    /** Whether it was proved that every solution has a better one. The status is then {@link Status#SATISFIED}. */
    public boolean isUnbounded() {
        return unbounded;
    }

    /** The last solution found, which is the best one if the model has an objective. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    /**
     * A value of the objective that no solution is better than; the optimum, once that is proved. Empty if there is no
     * objective, if the model is unsatisfiable, or if no bound is known. A bound on a float is an {@link
     * IllegalStateException}.
     */
    public OptionalLong objectiveBound() {
        Number bound = statistics.get("objectiveBound");
        if (bound instanceof BigDecimal) {
            throw new IllegalStateException("the objective is a float; ask for floatObjectiveBound()");
        }
        return bound == null ? OptionalLong.empty() : OptionalLong.of(bound.longValue());
    }

    /** The double nearest to that bound, be the objective a float or an integer. */
    public OptionalDouble floatObjectiveBound() {
        Number bound = statistics.get("objectiveBound");
        return bound == null ? OptionalDouble.empty() : OptionalDouble.of(bound.doubleValue());
    }

    /** By their MiniZinc names, such as {@code failures} and {@code solveTime}. */
    public Map<String, Number> statistics() {
        return statistics;
    }
}
