/** Decides which graphs to post: what is fused, which sums ride on the arcs, and at what prices. */
@NullMarked
package org.javacat.automaton.plan;

import org.jspecify.annotations.NullMarked;
