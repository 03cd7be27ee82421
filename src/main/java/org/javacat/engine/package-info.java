/** Variables, the trail, clauses and conflict analysis: the lazy clause generation core. */
@NullMarked
package org.javacat.engine;

import org.jspecify.annotations.NullMarked;
