/**
 * Proofs about integers that lack a bound. Each is put as a finite model, which the solver then decides.
 */
@NullMarked
package org.javacat.unbounded;

import org.jspecify.annotations.NullMarked;
