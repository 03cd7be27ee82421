/** Reads from the typed model what depends on one item of a sequence, or on two neighbours. */
@NullMarked
package org.javacat.automaton.cost;

import org.jspecify.annotations.NullMarked;
