/**
 * Variables, the trail, clauses and conflict analysis: the core of lazy clause generation. It knows no constraint, no
 * model and no search.
 */
@NullMarked
package org.javacat.engine;

import org.jspecify.annotations.NullMarked;
