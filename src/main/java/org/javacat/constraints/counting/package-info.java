/**
 * The standard globals that count values: all_different, cardinalities and bin loads. Their rows and checkers stand
 * beside their propagators.
 */
@NullMarked
package org.javacat.constraints.counting;

import org.jspecify.annotations.NullMarked;
