/** Turns a FlatZinc model into a search task, and checks every solution against the model. */
@NullMarked
package org.javacat.loader;

import org.jspecify.annotations.NullMarked;
