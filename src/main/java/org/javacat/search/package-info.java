/** Branching, restarts, neighbourhoods and the workers that run them. */
@NullMarked
package org.javacat.search;

import org.jspecify.annotations.NullMarked;
