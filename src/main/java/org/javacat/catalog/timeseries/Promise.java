package org.javacat.catalog.timeseries;

/** What an automaton may assume of its items, in order to have fewer states. */
record Promise(int longest, boolean noneIsNegative) {
    static final Promise NONE = new Promise(Integer.MAX_VALUE, false);
}
