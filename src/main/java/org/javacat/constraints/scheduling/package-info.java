/** Constraints on tasks that share a resource. */
@NullMarked
package org.javacat.constraints.scheduling;

import org.jspecify.annotations.NullMarked;
