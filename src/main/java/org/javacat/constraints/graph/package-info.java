/**
 * The standard globals on nodes and edges: circuits, trees, paths and connectivity. Their rows and checkers stand
 * beside their propagators.
 */
@NullMarked
package org.javacat.constraints.graph;

import org.jspecify.annotations.NullMarked;
