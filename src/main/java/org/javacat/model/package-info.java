/** What a model says, in types instead of predicate names. */
@NullMarked
package org.javacat.model;

import org.jspecify.annotations.NullMarked;
