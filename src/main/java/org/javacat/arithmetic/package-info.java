/**
 * Linear, maximum and logical constraints on an engine's variables. These are the blocks that automata, the relaxation
 * and all other constraints are built from, so they know no FlatZinc.
 */
@NullMarked
package org.javacat.arithmetic;

import org.jspecify.annotations.NullMarked;
