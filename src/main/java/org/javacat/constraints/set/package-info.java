/**
 * The builtins on set variables. A set is a literal for each possible member, so all of them become clauses.
 */
@NullMarked
package org.javacat.constraints.set;

import org.jspecify.annotations.NullMarked;
