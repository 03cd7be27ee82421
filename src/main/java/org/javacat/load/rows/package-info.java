/**
 * Writes a loaded model as the linear programme of the relaxation. It reads typed constraints, and matches no predicate
 * name.
 */
@NullMarked
package org.javacat.load.rows;

import org.jspecify.annotations.NullMarked;
