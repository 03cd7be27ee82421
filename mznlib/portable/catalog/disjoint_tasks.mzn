include "catalog/support/task_pairs.mzn";

/** @group catalog.tasks
  No task of the first group overlaps one of the second. Each start plus its duration is its finish.

  Edge cases: Tasks of one group may overlap. A task of duration 0 overlaps nothing, although the catalog's
  reformulation keeps it out of other tasks. A negative duration makes the constraint false.

  Restrictions: The arrays of each group have the same length.

  Words: incompatible activities, mutual exclusion, production and maintenance, charge or discharge, two groups never
  together

  Example: disjoint_tasks([0, 1], [2, 2], [2, 3], [3], [4], [7])
*/
predicate disjoint_tasks(array[int] of var int: start1, array[int] of var int: duration1,
    array[int] of var int: finish1, array[int] of var int: start2, array[int] of var int: duration2,
    array[int] of var int: finish2) =
  catalog_check_attributes("disjoint_tasks", "TASKS1", [length(start1), length(duration1), length(finish1)]) /\
  catalog_check_attributes("disjoint_tasks", "TASKS2", [length(start2), length(duration2), length(finish2)]) /\
  catalog_spans(start1, duration1, finish1) /\ catalog_spans(start2, duration2, finish2) /\
  catalog_groups_clear(array1d(start1), array1d(duration1), array1d(start2), array1d(duration2));

test disjoint_tasks(array[int] of int: start1, array[int] of int: duration1, array[int] of int: finish1,
    array[int] of int: start2, array[int] of int: duration2, array[int] of int: finish2) =
  catalog_check_attributes("disjoint_tasks", "TASKS1", [length(start1), length(duration1), length(finish1)]) /\
  catalog_check_attributes("disjoint_tasks", "TASKS2", [length(start2), length(duration2), length(finish2)]) /\
  catalog_spans(start1, duration1, finish1) /\ catalog_spans(start2, duration2, finish2) /\
  catalog_groups_clear(array1d(start1), array1d(duration1), array1d(start2), array1d(duration2));

/** @group catalog.tasks
  The same without the ends.
*/
predicate disjoint_tasks(array[int] of var int: start1, array[int] of var int: duration1, array[int] of var int: start2,
    array[int] of var int: duration2) =
  disjoint_tasks(start1, duration1, catalog_ends(start1, duration1), start2, duration2, catalog_ends(start2,
    duration2));

test disjoint_tasks(array[int] of int: start1, array[int] of int: duration1, array[int] of int: start2,
    array[int] of int: duration2) =
  disjoint_tasks(start1, duration1, catalog_ends(start1, duration1), start2, duration2, catalog_ends(start2,
    duration2));
