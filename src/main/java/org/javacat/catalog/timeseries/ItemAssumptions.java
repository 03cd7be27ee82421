package org.javacat.catalog.timeseries;

/** What an automaton may assume of its items, in order to have fewer states. */
record ItemAssumptions(int longest, boolean noneIsNegative) {
    static final ItemAssumptions NONE = new ItemAssumptions(Integer.MAX_VALUE, false);
}
