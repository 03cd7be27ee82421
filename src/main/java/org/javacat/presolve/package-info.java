/**
 * Simplifies a typed model, once for all threads. It knows no predicate by name, and no engine.
 */
@NullMarked
package org.javacat.presolve;

import org.jspecify.annotations.NullMarked;
