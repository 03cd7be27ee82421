/** The catalog's reference, read from the doc comments of the MiniZinc library. */
@NullMarked
package org.javacat.reference;

import org.jspecify.annotations.NullMarked;
