include "catalog/support/time_windows.mzn";

/** @group catalog.tasks
  In the window of length \a size that begins at \a opening, the time that the tasks spend inside adds up to at most
  \a limit.

  Edge cases: Tasks that overlap each count. A negative duration makes the constraint false.

  Restrictions: The arrays have the same length. \a size is at least 1, and \a limit at least 0.

  Words: working hours in a period, busy time in an interval, work during peak hours, overlap with a window

  Example: sliding_time_window_from_start(5, 3, [0, 5], [3, 3], 2)
*/
predicate sliding_time_window_from_start(int: size, int: limit, array[int] of var int: start,
    array[int] of var int: duration, var int: opening) =
  catalog_check_attributes("sliding_time_window_from_start", "TASKS", [length(start), length(duration)]) /\
  catalog_check_time_window("sliding_time_window_from_start", size, limit) /\
  catalog_at_least(duration, 0) /\
  catalog_work_between(opening, opening + size, array1d(start), catalog_ends(start, duration)) <= limit;

test sliding_time_window_from_start(int: size, int: limit, array[int] of int: start, array[int] of int: duration,
    int: opening) =
  catalog_check_attributes("sliding_time_window_from_start", "TASKS", [length(start), length(duration)]) /\
  catalog_check_time_window("sliding_time_window_from_start", size, limit) /\
  catalog_at_least(duration, 0) /\
  catalog_work_between(opening, opening + size, array1d(start), catalog_ends(start, duration)) <= limit;
