/**
 * Shortest paths over the positions, values and states of a sequence, on arrays or on piecewise-linear functions. The
 * propagator that they give is redundant, so it may relax or rest.
 */
@NullMarked
package org.javacat.automaton.graph;

import org.jspecify.annotations.NullMarked;
