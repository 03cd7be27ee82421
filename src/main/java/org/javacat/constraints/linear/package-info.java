/**
 * The builtins that compare integers or sums of them. Each is posted from its linear row, as the cheapest thing that
 * enforces it.
 */
@NullMarked
package org.javacat.constraints.linear;

import org.jspecify.annotations.NullMarked;
