/** Shortest paths over the positions, values and states of a sequence, and the propagator that they give. */
@NullMarked
package org.javacat.automaton.graph;

import org.jspecify.annotations.NullMarked;
