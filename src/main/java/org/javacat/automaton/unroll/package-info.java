/**
 * Automata unrolled into literals and variables, and the linear rows that follow from those. This is what enforces a
 * sequence constraint.
 */
@NullMarked
package org.javacat.automaton.unroll;

import org.jspecify.annotations.NullMarked;
