/**
 * Data structures that the propagators of several families share. Nothing here is a constraint.
 */
@NullMarked
package org.javacat.constraints.support;

import org.jspecify.annotations.NullMarked;
