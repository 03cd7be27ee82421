/**
 * The standard globals on order: of two sequences, or of the first occurrences of values. Their rows and checkers stand
 * beside their propagators.
 */
@NullMarked
package org.javacat.constraints.ordering;

import org.jspecify.annotations.NullMarked;
