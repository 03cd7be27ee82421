include "catalog/support/task_order.mzn";

/** @group catalog.tasks
  No two tasks overlap. A task's set in \a before holds the tasks that come earlier, as indices of that array, and its
  \a position is their number.

  Edge cases: The first task has position 0. A duration below 1 makes the constraint false. As in the catalog's graph,
  a value that is no task may be in any set, so declare the sets over the tasks.

  Restrictions: The arrays have the same length.

  Words: single machine, unary resource, sequence of jobs, rank, predecessors, no overlap

  Example: disj([5, 0, 2], [1, 2, 3], [{2, 3}, {}, {2}], [2, 0, 1])
*/
predicate disj(array[int] of var int: start, array[int] of var int: duration, array[int] of var set of $$T: before,
    array[int] of var int: position) =
  catalog_check_attributes("disj", "TASKS", [length(start), length(duration), length(before), length(position)]) /\
  if length(start) = 0 then true
  else
    catalog_task_order(array1d(start), array1d(duration), array1d(before), array1d(position),
      min(index_set(before)) - 1)
  endif;

test disj(array[int] of int: start, array[int] of int: duration, array[int] of set of $$T: before,
    array[int] of int: position) =
  catalog_check_attributes("disj", "TASKS", [length(start), length(duration), length(before), length(position)]) /\
  if length(start) = 0 then true
  else
    catalog_task_order(array1d(start), array1d(duration), array1d(before), array1d(position),
      min(index_set(before)) - 1)
  endif;
