/**
 * Runs the minizinc program and reads its JSON stream. Model tests and benchmarks reach every solver, javacat too, only
 * through this.
 */
@NullMarked
package org.javacat.tools.minizinc;

import org.jspecify.annotations.NullMarked;
