/** Sequences that rows tie together: their paths as the columns of a linear programme, its bound, and its dives. */
@NullMarked
package org.javacat.automaton.column;

import org.jspecify.annotations.NullMarked;
