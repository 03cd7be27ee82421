/**
 * The linear relaxation and its cuts. Floating point only proposes multipliers: whatever is inferred is added up in
 * integers.
 */
@NullMarked
package org.javacat.relax;

import org.jspecify.annotations.NullMarked;
