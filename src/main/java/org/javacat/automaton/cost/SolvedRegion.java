package org.javacat.automaton.cost;

import org.javacat.automaton.graph.Region;

/** Where the items lie in a region, some variables may take the values of these forms of them, over a denominator. */
record SolvedRegion(Region region, long[][] forms, long denominator) {}
