/**
 * Chooses what each run of a worker does: follow the annotation, enumerate, or share the work among the methods of free
 * search. Each method earns work by what it has gained.
 */
@NullMarked
package org.javacat.search.strategy;

import org.jspecify.annotations.NullMarked;
