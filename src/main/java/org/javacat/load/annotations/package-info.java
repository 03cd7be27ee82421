/**
 * Reads the annotations of the solve item into a task. One that it does not understand gets a warning, never an error.
 */
@NullMarked
package org.javacat.load.annotations;

import org.jspecify.annotations.NullMarked;
