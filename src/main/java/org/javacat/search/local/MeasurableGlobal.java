package org.javacat.search.local;

/** The opaque constraints whose violation can be measured, with their arguments. */
public enum MeasurableGlobal {
    /** The items, and the values that may repeat. */
    ALL_DIFFERENT,
    /** An array and its first index, twice. */
    INVERSE,
    /** The successors, the first index, and whether nodes may be skipped. */
    CIRCUIT,
    /** The word, the numbers of states and of letters, the transitions, the start, and the accepting states. */
    REGULAR,
    /** The starts, durations and demands, and the capacity. */
    CUMULATIVE,
    /** The starts, the durations, and whether tasks that take no time count. */
    DISJUNCTIVE,
    /** The items, the values, their counts, and whether no other value is allowed. */
    CARDINALITY,
    /** As {@link #CARDINALITY}, with the least and the greatest counts in place of the counts. */
    CARDINALITY_WITHIN,
    /** The loads, the first bin, the bin of each item, and the weights. */
    LOADS,
    /** The chain of values, and the items. */
    PRECEDENCE,
    /** Two arrays, and whether they must differ. */
    ORDERED,
    /** Any other. Local search leaves it to the engine. */
    UNKNOWN
}
