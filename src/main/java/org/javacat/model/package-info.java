/**
 * What a model says, in types instead of predicate names. Presolving, cost recognition, the relaxation and local search
 * all read this.
 */
@NullMarked
package org.javacat.model;

import org.jspecify.annotations.NullMarked;
