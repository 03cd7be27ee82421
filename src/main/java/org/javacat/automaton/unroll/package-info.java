/** Automata unrolled into literals and variables. This is what enforces them. */
@NullMarked
package org.javacat.automaton.unroll;

import org.jspecify.annotations.NullMarked;
