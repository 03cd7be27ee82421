/** Linear, maximum and logical constraints: the blocks that other constraints are built from. */
@NullMarked
package org.javacat.arithmetic;

import org.jspecify.annotations.NullMarked;
