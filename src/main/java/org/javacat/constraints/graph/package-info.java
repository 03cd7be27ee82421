/**
 * The standard globals whose values point at items: circuits and inverse permutations. Their rows and checkers stand
 * beside their propagators.
 */
@NullMarked
package org.javacat.constraints.graph;

import org.jspecify.annotations.NullMarked;
