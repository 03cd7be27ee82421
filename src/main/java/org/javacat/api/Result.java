package org.javacat.api;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a search ended. */
public final class Result {
    private final Status status;
    private final @Nullable Solution solution;
    private final Map<String, Number> statistics;

    Result(Status status, @Nullable Solution solution, Map<String, Number> statistics) {
        this.status = status;
        this.solution = solution;
        this.statistics = Collections.unmodifiableMap(statistics);
    }

    public Status status() {
        return status;
    }

    /** The last solution found, which is the best one if the model has an objective. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    /** By their MiniZinc names, such as {@code failures} and {@code solveTime}. */
    public Map<String, Number> statistics() {
        return statistics;
    }
}
