/** Automata written out as minimal tables, and their products. */
@NullMarked
package org.javacat.automaton.table;

import org.jspecify.annotations.NullMarked;
