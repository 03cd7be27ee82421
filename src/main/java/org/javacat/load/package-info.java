/**
 * Turns a FlatZinc model into a task for the search, and runs it. It looks each constraint up in the table of
 * predicates, and checks every solution against the model.
 */
@NullMarked
package org.javacat.load;

import org.jspecify.annotations.NullMarked;
