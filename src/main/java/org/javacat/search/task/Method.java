package org.javacat.search.task;

import java.util.Locale;

/** What a worker is doing, and so who gets the credit for a solution or a bound. */
public enum Method {
    /** Inference at the root, before any search. */
    PROPAGATION,
    WARM_START,
    ANNOTATION,
    ACTIVITY,
    TRIALS,
    ENUMERATION,
    /** Search along the shortest path of a graph or a flow. */
    PATH,
    NEIGHBOURHOODS,
    SIDEWAYS,
    CORES,
    RELAXATION,
    DIVES,
    LOCAL_SEARCH;

    /** As users read it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
