/**
 * The notation in which a sequence constraint is declared as a counter automaton. It is plain data, from which both the
 * chain and the tables are derived.
 */
@NullMarked
package org.javacat.automaton.declare;

import org.jspecify.annotations.NullMarked;
