/**
 * Constraints on tasks that share a resource. They are posted together, since each can learn from the others which
 * tasks cannot overlap.
 */
@NullMarked
package org.javacat.constraints.scheduling;

import org.jspecify.annotations.NullMarked;
