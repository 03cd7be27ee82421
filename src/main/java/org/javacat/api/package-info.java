/** Solves FlatZinc and runs model tests from Java. This is the only package that the module exports. */
@NullMarked
package org.javacat.api;

import org.jspecify.annotations.NullMarked;
