/** The standard FlatZinc builtins, as clauses and propagators. */
@NullMarked
package org.javacat.constraints;

import org.jspecify.annotations.NullMarked;
