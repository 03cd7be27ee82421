include "catalog/support/task_pairs.mzn";

/** @group catalog.tasks
  Tasks that overlap or are at most \a min_break apart belong to one shift. No shift takes more than \a max_range from
  its first \a start to its last \a finish.

  Edge cases: Only a gap longer than \a min_break ends a shift. A shift may take exactly \a max_range, as in the
  catalog's example; its graph counts one more. A task that does not start before it finishes makes the constraint
  false.

  Restrictions: The arrays have the same length. \a min_break and \a max_range are at least 1.

  Words: duty length, spread of a working day, rest between shifts, maximum working time, driver hours, run time
  before maintenance

  Example: shift(2, 6, [0, 4, 9], [2, 6, 15])
*/
predicate shift(int: min_break, int: max_range, array[int] of var int: start, array[int] of var int: finish) =
  catalog_check_shift(min_break, max_range, start, finish) /\
  catalog_shifts_fit(array1d(start), array1d(finish), min_break, max_range);

test shift(int: min_break, int: max_range, array[int] of int: start, array[int] of int: finish) =
  catalog_check_shift(min_break, max_range, start, finish) /\
  catalog_shifts_fit(array1d(start), array1d(finish), min_break, max_range);

test catalog_check_shift(int: min_break, int: max_range, array[int] of var int: start, array[int] of var int: finish) =
  catalog_check_attributes("shift", "TASKS", [length(start), length(finish)]) /\
  catalog_check_at_least("shift", "MIN_BREAK", min_break, 1) /\
  catalog_check_at_least("shift", "MAX_RANGE", max_range, 1);

test catalog_check_shift(int: min_break, int: max_range, array[int] of int: start, array[int] of int: finish) =
  catalog_check_attributes("shift", "TASKS", [length(start), length(finish)]) /\
  catalog_check_at_least("shift", "MIN_BREAK", min_break, 1) /\
  catalog_check_at_least("shift", "MAX_RANGE", max_range, 1);
