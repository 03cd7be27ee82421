include "catalog/support/time_windows.mzn";

/** @group catalog.tasks
  In any window of length \a size, the time that the tasks spend inside adds up to at most \a limit.

  Edge cases: Tasks that overlap each count. Every window is judged; the catalog's graph tries only those that open as
  a task starts. A negative duration makes the constraint false.

  Restrictions: The arrays have the same length. \a size is at least 1, and \a limit at least 0.

  Words: rolling working hours, hours in any 24, driving time, flight time limit, duty cycle, rolling window

  Example: sliding_time_window(5, 4, [0, 4], [3, 3])
*/
predicate sliding_time_window(int: size, int: limit, array[int] of var int: start, array[int] of var int: duration) =
  catalog_check_attributes("sliding_time_window", "TASKS", [length(start), length(duration)]) /\
  catalog_check_time_window("sliding_time_window", size, limit) /\
  catalog_at_least(duration, 0) /\ catalog_windows_fit(size, limit, array1d(start), catalog_ends(start, duration));

test sliding_time_window(int: size, int: limit, array[int] of int: start, array[int] of int: duration) =
  catalog_check_attributes("sliding_time_window", "TASKS", [length(start), length(duration)]) /\
  catalog_check_time_window("sliding_time_window", size, limit) /\
  catalog_at_least(duration, 0) /\ catalog_windows_fit(size, limit, array1d(start), catalog_ends(start, duration));
