/**
 * Access to an array or a matrix by a variable index. The rows and checkers of those builtins stand beside their
 * propagators.
 */
@NullMarked
package org.javacat.constraints.element;

import org.jspecify.annotations.NullMarked;
