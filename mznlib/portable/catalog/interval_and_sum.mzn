include "catalog/support/loads.mzn";

/** @group catalog.tasks
  Time from 0 is cut into periods of length \a size. The \a height of the tasks that \a start in one period adds up to
  at most \a limit.

  Edge cases: A negative start or height makes the constraint false.

  Restrictions: The arrays have the same length. \a size is at least 1, and \a limit at least 0.

  Words: capacity per day, workload per week, budget per period, time buckets, lot sizing

  Example: interval_and_sum(4, [0, 3, 4], [2, 3, 5], 5)
*/
predicate interval_and_sum(int: size, array[int] of var int: start, array[int] of var int: height, int: limit) =
  catalog_check_interval_and_sum(size, start, height, limit) /\
  catalog_periods_fit(array1d(start), size, array1d(height), limit);

test interval_and_sum(int: size, array[int] of int: start, array[int] of int: height, int: limit) =
  catalog_check_interval_and_sum(size, start, height, limit) /\
  catalog_periods_fit(array1d(start), size, array1d(height), limit);

test catalog_check_interval_and_sum(int: size, array[int] of var int: start, array[int] of var int: height,
    int: limit) =
  catalog_check_attributes("interval_and_sum", "TASKS", [length(start), length(height)]) /\
  catalog_check_at_least("interval_and_sum", "SIZE_INTERVAL", size, 1) /\
  catalog_check_at_least("interval_and_sum", "LIMIT", limit, 0);

test catalog_check_interval_and_sum(int: size, array[int] of int: start, array[int] of int: height,
    int: limit) =
  catalog_check_attributes("interval_and_sum", "TASKS", [length(start), length(height)]) /\
  catalog_check_at_least("interval_and_sum", "SIZE_INTERVAL", size, 1) /\
  catalog_check_at_least("interval_and_sum", "LIMIT", limit, 0);
