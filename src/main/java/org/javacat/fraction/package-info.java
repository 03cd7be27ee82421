/**
 * Turns floats that integers define into scaled integers, and solutions back. The rest of the solver never sees a
 * float.
 */
@NullMarked
package org.javacat.fraction;

import org.jspecify.annotations.NullMarked;
