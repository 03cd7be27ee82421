/**
 * Automata written out as minimal transition tables, and their products. Nothing here knows an engine.
 */
@NullMarked
package org.javacat.automaton.table;

import org.jspecify.annotations.NullMarked;
