/**
 * Linear programming in doubles, by a sparse bounded dual simplex. Its answers are only advice, which callers verify in
 * exact integers.
 */
@NullMarked
package org.javacat.simplex;

import org.jspecify.annotations.NullMarked;
