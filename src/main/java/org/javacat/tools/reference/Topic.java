package org.javacat.tools.reference;

import java.util.Locale;

/** What a modeller wants, in the order of the reference. A doc comment names its group as {@code catalog.peaks}. */
public enum Topic {
    PEAKS("Limit the peaks and turns"),
    LEVELS("Set the heights of peaks and valleys"),
    WIDTHS("Keep peaks and valleys wide"),
    SLOPES("Limit rises and falls"),
    CHANGES("Limit the changes"),
    GROUPS("Keep items together in stretches"),
    BALANCE("Spread evenly"),
    COUNTING("Count items"),
    DISTINCT("Control the distinct values"),
    SOFT("Allow some exceptions"),
    PICKING("Pick out an item"),
    PAIRS("Compare two arrays"),
    SUMS("Limit sums"),
    BOUNDS("Restrict values"),
    LOGIC("Combine zeros and ones");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
