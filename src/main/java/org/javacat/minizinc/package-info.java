/** Runs the minizinc program and reads its JSON stream. */
@NullMarked
package org.javacat.minizinc;

import org.jspecify.annotations.NullMarked;
