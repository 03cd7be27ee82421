/** FlatZinc text to an immutable {@link org.javacat.flatzinc.Model}, and solutions back to text. */
@NullMarked
package org.javacat.flatzinc;

import org.jspecify.annotations.NullMarked;
