/**
 * Moves the sums and counts that a graph cannot hold into its cost, at Lagrangian prices. It also turns the cheapest
 * paths into advice for the search.
 */
@NullMarked
package org.javacat.automaton.price;

import org.jspecify.annotations.NullMarked;
