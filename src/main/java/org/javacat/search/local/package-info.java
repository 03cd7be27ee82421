/**
 * Violation-driven local search on the typed model. It only proposes assignments, so nothing here can make an answer
 * wrong.
 */
@NullMarked
package org.javacat.search.local;

import org.jspecify.annotations.NullMarked;
