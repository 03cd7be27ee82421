package org.javacat.catalog.timeseries;

import java.util.Locale;

/** How the features of all occurrences give a result, in the order of the FlatZinc codes, which count from 1. */
public enum Aggregator {
    SUM,
    MIN,
    MAX,
    ALL_EQUAL,
    INCREASING,
    DECREASING;

    public String catalogName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it compares each occurrence with the next. Then the result is 1 if a comparison fails, and else 0. */
    public boolean isOrder() {
        return this != SUM && this != MIN && this != MAX;
    }
}
