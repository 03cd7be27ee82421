package org.javacat.search.task;

import org.javacat.engine.IntVar;

/** One {@code int_search}. Booleans come as {@code engine.asInt(literal)}. The choices are MiniZinc's. */
public record Branching(IntVar[] variables, VariableChoice variableChoice, ValueChoice valueChoice) {
    public enum VariableChoice {
        INPUT_ORDER,
        FIRST_FAIL,
        ANTI_FIRST_FAIL,
        SMALLEST,
        LARGEST,
        SMALLEST_LARGEST,
        LARGEST_SMALLEST,
        OCCURRENCE,
        MOST_CONSTRAINED,
        MAX_REGRET,
        DOM_W_DEG,
        IMPACT,
        RANDOM_ORDER
    }

    public enum ValueChoice {
        INDOMAIN,
        INDOMAIN_MIN,
        INDOMAIN_MAX,
        INDOMAIN_MIDDLE,
        INDOMAIN_MEDIAN,
        INDOMAIN_RANDOM,
        INDOMAIN_SPLIT,
        INDOMAIN_SPLIT_RANDOM,
        INDOMAIN_REVERSE_SPLIT,
        INDOMAIN_INTERVAL,
        OUTDOMAIN_MIN,
        OUTDOMAIN_MAX,
        OUTDOMAIN_MEDIAN,
        OUTDOMAIN_RANDOM
    }
}
