include "catalog/support/spans.mzn";

/** @group catalog.tasks
  Each task ends no later than the next one starts.

  Edge cases: It holds for a single task, which the catalog's checker refuses, and for none. A negative duration makes
  the constraint false.

  Restrictions: The arrays have the same length.

  Words: chain of tasks, job shop, operations in order, routing steps, finish to start, one after another

  Example: precedence([0, 2, 7], [2, 4, 1])
*/
predicate precedence(array[int] of var int: start, array[int] of var int: duration) =
  catalog_check_attributes("precedence", "TASKS", [length(start), length(duration)]) /\
  catalog_at_least(duration, 0) /\
  forall(i in 2..length(start))(array1d(start)[i - 1] + array1d(duration)[i - 1] <= array1d(start)[i]);

test precedence(array[int] of int: start, array[int] of int: duration) =
  catalog_check_attributes("precedence", "TASKS", [length(start), length(duration)]) /\
  catalog_at_least(duration, 0) /\
  forall(i in 2..length(start))(array1d(start)[i - 1] + array1d(duration)[i - 1] <= array1d(start)[i]);
