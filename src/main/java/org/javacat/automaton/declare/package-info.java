/** The notation in which a sequence constraint is declared as a counter automaton. */
@NullMarked
package org.javacat.automaton.declare;

import org.jspecify.annotations.NullMarked;
