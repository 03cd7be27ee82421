/**
 * Products, quotients, powers, magnitudes and extremes. They propagate bounds, and clauses settle the signs.
 */
@NullMarked
package org.javacat.constraints.nonlinear;

import org.jspecify.annotations.NullMarked;
