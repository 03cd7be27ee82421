/**
 * FlatZinc text to an immutable model, and solutions back to text. It knows the grammar, but no predicate.
 */
@NullMarked
package org.javacat.flatzinc;

import org.jspecify.annotations.NullMarked;
