/**
 * Finds the expectations that MiniZinc models state in comments. It checks them on solvers, and reports as text or as
 * JUnit XML.
 */
@NullMarked
package org.javacat.tools.modeltest;

import org.jspecify.annotations.NullMarked;
