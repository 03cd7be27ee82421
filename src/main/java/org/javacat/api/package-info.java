/**
 * Solves FlatZinc and runs model tests from Java. This is the only package that the module exports, so whatever is
 * public here is kept in every later release.
 */
@NullMarked
package org.javacat.api;

import org.jspecify.annotations.NullMarked;
