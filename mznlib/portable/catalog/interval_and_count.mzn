include "catalog/support/intervals.mzn";
include "catalog/support/loads.mzn";

/** @group catalog.tasks
  Time from 0 is cut into periods of length \a size. In each, at most \a most tasks \a start whose \a colour is among
  \a colours.

  Edge cases: A negative start makes the constraint false.

  Restrictions: The arrays have the same length. \a most is at least 0, and \a size at least 1.

  Words: tasks of a kind per day, night shifts per week, quota per period, time buckets, timetabling

  Example: interval_and_count(1, {7}, [0, 3, 4], [7, 2, 7], 4)
*/
predicate interval_and_count(int: most, set of $$K: colours, array[int] of var int: start,
    array[int] of var $$C: colour, int: size) =
  catalog_check_interval_and_count(most, start, colour, size) /\
  catalog_periods_fit(array1d(start), size, [bool2int(catalog_in(v, colours)) | v in colour], most);

test interval_and_count(int: most, set of $$K: colours, array[int] of int: start, array[int] of $$C: colour,
    int: size) =
  catalog_check_interval_and_count(most, start, colour, size) /\
  catalog_periods_fit(array1d(start), size, [bool2int(catalog_in(v, colours)) | v in colour], most);

test catalog_check_interval_and_count(int: most, array[int] of var int: start, array[int] of var int: colour,
    int: size) =
  catalog_check_attributes("interval_and_count", "TASKS", [length(start), length(colour)]) /\
  catalog_check_at_least("interval_and_count", "ATMOST", most, 0) /\
  catalog_check_at_least("interval_and_count", "SIZE_INTERVAL", size, 1);

test catalog_check_interval_and_count(int: most, array[int] of int: start, array[int] of int: colour,
    int: size) =
  catalog_check_attributes("interval_and_count", "TASKS", [length(start), length(colour)]) /\
  catalog_check_at_least("interval_and_count", "ATMOST", most, 0) /\
  catalog_check_at_least("interval_and_count", "SIZE_INTERVAL", size, 1);
