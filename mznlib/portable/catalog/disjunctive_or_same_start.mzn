include "catalog/support/task_pairs.mzn";

/** @group catalog.tasks
  Two tasks overlap only if they start together.

  Edge cases: A task of duration 0 overlaps nothing. A negative duration makes the constraint false.

  Restrictions: The arrays have the same length.

  Words: same_start_or_disjunctive, non_overlap_or_same_start, same_start_or_non_overlap, batch machine, oven,
  synchronised starts, loaded together

  Example: disjunctive_or_same_start([0, 0, 5], [5, 3, 1])
*/
predicate disjunctive_or_same_start(array[int] of var int: start, array[int] of var int: duration) =
  catalog_check_attributes("disjunctive_or_same_start", "TASKS", [length(start), length(duration)]) /\
  catalog_clear_or_batched(array1d(start), array1d(duration), array1d(start));

test disjunctive_or_same_start(array[int] of int: start, array[int] of int: duration) =
  catalog_check_attributes("disjunctive_or_same_start", "TASKS", [length(start), length(duration)]) /\
  catalog_clear_or_batched(array1d(start), array1d(duration), array1d(start));
