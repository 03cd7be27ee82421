/**
 * Joins the automata on one array, or on overlapping slices of it, into one sequence with a table for each position. It
 * also works out which terms of a sum each such sequence settles.
 */
@NullMarked
package org.javacat.automaton.fuse;

import org.jspecify.annotations.NullMarked;
