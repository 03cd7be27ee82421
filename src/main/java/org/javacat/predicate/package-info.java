/**
 * What a row of the table of predicates is made of: argument types, a decoder, a ground checker and a poster. The rows
 * themselves stand beside their propagators, in constraints and catalog.
 */
@NullMarked
package org.javacat.predicate;

import org.jspecify.annotations.NullMarked;
