/**
 * What the families of the catalog's native constraints share. Each family has a package below this one, in which a
 * constraint's row, automaton and checker stand side by side under its FlatZinc name.
 */
@NullMarked
package org.javacat.catalog;

import org.jspecify.annotations.NullMarked;
