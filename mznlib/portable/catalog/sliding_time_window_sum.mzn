include "catalog/support/loads.mzn";
include "catalog/support/time_windows.mzn";

/** @group catalog.tasks
  In any window of length \a size, the \a points of the tasks that overlap it add up to at most \a limit.

  Edge cases: A task runs from its \a start until just before its \a finish. One that takes no time overlaps no
  window; the catalog's graph and reformulation disagree on it. Negative points, or a finish before its start, make
  the constraint false.

  Restrictions: The arrays have the same length. \a size is at least 1, and \a limit at least 0.

  Words: fatigue points, workload score, rolling limit, jobs in any period, rate limit, rolling window

  Example: sliding_time_window_sum(3, 5, [0, 2, 4], [2, 3, 6], [3, 1, 4])
*/
predicate sliding_time_window_sum(int: size, int: limit, array[int] of var int: start, array[int] of var int: finish,
    array[int] of var int: points) =
  catalog_check_attributes("sliding_time_window_sum", "TASKS", [length(start), length(finish), length(points)]) /\
  catalog_check_time_window("sliding_time_window_sum", size, limit) /\
  let { array[int] of var int: taken = catalog_ends(finish, [-v | v in start]) } in
  catalog_at_least(taken, 0) /\
  % A task weighs on each window that closes while it runs, or less than size after.
  catalog_load_fits(array1d(start), [d + (size - 1) * bool2int(d > 0) | d in taken], array1d(points), limit);

test sliding_time_window_sum(int: size, int: limit, array[int] of int: start, array[int] of int: finish,
    array[int] of int: points) =
  catalog_check_attributes("sliding_time_window_sum", "TASKS", [length(start), length(finish), length(points)]) /\
  catalog_check_time_window("sliding_time_window_sum", size, limit) /\
  let { array[int] of int: taken = catalog_ends(finish, [-v | v in start]) } in
  catalog_at_least(taken, 0) /\
  % A task weighs on each window that closes while it runs, or less than size after.
  catalog_load_fits(array1d(start), [d + (size - 1) * bool2int(d > 0) | d in taken], array1d(points), limit);
