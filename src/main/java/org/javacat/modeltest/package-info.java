/** Finds the expectations that MiniZinc models state in comments, and checks them on solvers. */
@NullMarked
package org.javacat.modeltest;

import org.jspecify.annotations.NullMarked;
