/**
 * Column generation for sequences that rows tie together. Their paths are the columns of a linear programme, which
 * gives a bound and leads a branch-and-price dive.
 */
@NullMarked
package org.javacat.automaton.column;

import org.jspecify.annotations.NullMarked;
