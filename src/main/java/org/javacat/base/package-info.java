/** Small value types that every layer shares. */
@NullMarked
package org.javacat.base;

import org.jspecify.annotations.NullMarked;
