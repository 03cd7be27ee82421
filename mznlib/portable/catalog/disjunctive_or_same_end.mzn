include "catalog/support/task_pairs.mzn";

/** @group catalog.tasks
  Two tasks overlap only if they end together.

  Edge cases: A task of duration 0 overlaps nothing. A negative duration makes the constraint false.

  Restrictions: The arrays have the same length.

  Words: same_end_or_disjunctive, non_overlap_or_same_end, same_end_or_non_overlap, batch machine, oven, synchronised
  ends, unloaded together

  Example: disjunctive_or_same_end([0, 2, 5], [5, 3, 1])
*/
predicate disjunctive_or_same_end(array[int] of var int: start, array[int] of var int: duration) =
  catalog_check_attributes("disjunctive_or_same_end", "TASKS", [length(start), length(duration)]) /\
  catalog_clear_or_batched(array1d(start), array1d(duration), catalog_ends(start, duration));

test disjunctive_or_same_end(array[int] of int: start, array[int] of int: duration) =
  catalog_check_attributes("disjunctive_or_same_end", "TASKS", [length(start), length(duration)]) /\
  catalog_clear_or_batched(array1d(start), array1d(duration), catalog_ends(start, duration));
