/**
 * Large neighbourhood search. It frees a part of the best solution, chosen in one of several shapes, and searches that
 * part.
 */
@NullMarked
package org.javacat.search.neighbourhood;

import org.jspecify.annotations.NullMarked;
