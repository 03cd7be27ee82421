/**
 * The catalog's native constraints in which the order of the items does not matter. They are here because equilibrium
 * takes them as measures.
 */
@NullMarked
package org.javacat.catalog.totals;

import org.jspecify.annotations.NullMarked;
