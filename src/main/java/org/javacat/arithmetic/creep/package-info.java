/**
 * Ends the creeping of bounds over wide domains. It adds up the inequalities that push each other, round a cycle or by
 * a simplex, and fails in one step where propagation would take millions.
 */
@NullMarked
package org.javacat.arithmetic.creep;

import org.jspecify.annotations.NullMarked;
