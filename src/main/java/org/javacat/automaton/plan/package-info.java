/**
 * Where sequence constraints are posted. Once all are there, it decides which graphs to add and which sums ride on
 * their arcs, and tells the modeller.
 */
@NullMarked
package org.javacat.automaton.plan;

import org.jspecify.annotations.NullMarked;
