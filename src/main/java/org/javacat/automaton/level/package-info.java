/**
 * Finds the running sums of a sequence, such as the level of a tank. It reads them from the model's linear rows,
 * however they were written.
 */
@NullMarked
package org.javacat.automaton.level;

import org.jspecify.annotations.NullMarked;
