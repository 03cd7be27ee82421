/** Proofs about integers that lack a bound, each put as a finite model for the solver. */
@NullMarked
package org.javacat.unbounded;

import org.jspecify.annotations.NullMarked;
