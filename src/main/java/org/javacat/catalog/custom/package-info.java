/**
 * Runs the counter automata that a modeller writes. Each is read from its code, simplified, and declared as any other
 * sequence constraint is.
 */
@NullMarked
package org.javacat.catalog.custom;

import org.jspecify.annotations.NullMarked;
