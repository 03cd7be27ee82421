/**
 * The builtins on Booleans. All of them become clauses.
 */
@NullMarked
package org.javacat.constraints.logic;

import org.jspecify.annotations.NullMarked;
