package org.javacat.tools.reference;

import java.util.Arrays;
import java.util.Locale;

/**
 * What a modeller wants, in the order of the reference. A doc comment names its group as {@code catalog.peaks}, and a
 * topic may take in other groups beside its own.
 */
public enum Topic {
    PEAKS("Shape the peaks, valleys and turns", "levels widths"),
    SLOPES("Limit rises and falls", ""),
    CHANGES("Limit the changes", ""),
    GROUPS("Limit runs, windows and patterns", "windows"),
    BALANCE("Spread evenly", ""),
    COUNTING("Count items", ""),
    DISTINCT("Control the distinct values", "soft"),
    SUMS("Limit sums and other totals", "aggregates"),
    PICKING("Look up or pick out an item", "lookup"),
    PAIRS("Compare the values of arrays", "bags"),
    VECTORS("Compare and order rows", ""),
    TASKS("Schedule tasks and fill bins", ""),
    ROUTES("Permute, match and route", "permutations successors"),
    GRAPHS("Choose a graph", ""),
    SETS("Work with sets and chosen items", ""),
    BOXES("Place boxes and segments", ""),
    ARITHMETIC("Relate a few numbers or bits", "bounds logic");

    private final String title;
    private final String otherGroups;

    Topic(String title, String otherGroups) {
        this.title = title;
        this.otherGroups = otherGroups;
    }

    static Topic of(String group) {
        for (Topic topic : values()) {
            if (topic.key().equals(group)
                    || Arrays.asList(topic.otherGroups.split(" ", -1)).contains(group)) {
                return topic;
            }
        }
        throw new IllegalArgumentException("no topic has the group catalog." + group);
    }

    public String title() {
        return title;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
