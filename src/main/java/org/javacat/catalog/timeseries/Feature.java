package org.javacat.catalog.timeseries;

import java.util.Locale;

/** What is measured of the items of one occurrence, in the order of the FlatZinc codes, which count from 1. */
public enum Feature {
    /** 1, so that the sum counts the occurrences. */
    ONE,
    /** How many they are. */
    WIDTH,
    /** Their sum. */
    SURF,
    MIN,
    MAX,
    /** Their common value. */
    HEIGHT,
    /** The greatest less the least. */
    RANGE;

    public String catalogName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
