/**
 * Reads from the typed model what depends on one item of a sequence, or on two neighbours. The results are the costs
 * and rules that a graph puts on its arcs.
 */
@NullMarked
package org.javacat.automaton.cost;

import org.jspecify.annotations.NullMarked;
