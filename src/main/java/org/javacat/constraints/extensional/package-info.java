/**
 * The standard globals that list what is allowed, as a table or as an automaton. Their rows and checkers stand beside
 * their propagators.
 */
@NullMarked
package org.javacat.constraints.extensional;

import org.jspecify.annotations.NullMarked;
