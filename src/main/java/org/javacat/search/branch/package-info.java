/**
 * The loop of deciding, propagating and learning, and the branchers that it takes decisions from. One call of it is one
 * run, between two restarts.
 */
@NullMarked
package org.javacat.search.branch;

import org.jspecify.annotations.NullMarked;
