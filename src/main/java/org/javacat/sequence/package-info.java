/** Automata over sequences of variables: how they are declared, unrolled, fused and propagated as layered graphs. */
@NullMarked
package org.javacat.sequence;

import org.jspecify.annotations.NullMarked;
