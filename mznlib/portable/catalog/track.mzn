include "catalog/support/task_pairs.mzn";

/** @group catalog.tasks
  At any time when tasks run, they have exactly \a trails distinct values of \a trail.

  Edge cases: A task runs from its \a start until just before its \a finish. Every instant is judged; the catalog's
  graph tries only the first and last of each task. A finish before its start makes the constraint false.

  Restrictions: The arrays have the same length, and are not empty. \a trails is between 1 and that length.

  Words: parallel tracks, school timetabling, elective blocks, simultaneous streams, all busy or all idle

  Example: track(2, [1, 2, 2], [0, 0, 3], [5, 3, 5])
*/
predicate track(int: trails, array[int] of $$T: trail, array[int] of var int: start, array[int] of var int: finish) =
  catalog_check_track(trails, trail, start, finish) /\
  catalog_trails_kept(trails, array1d(trail), array1d(start), array1d(finish));

test track(int: trails, array[int] of $$T: trail, array[int] of int: start, array[int] of int: finish) =
  catalog_check_track(trails, trail, start, finish) /\
  catalog_trails_kept(trails, array1d(trail), array1d(start), array1d(finish));

test catalog_check_track(int: trails, array[int] of int: trail, array[int] of var int: start,
    array[int] of var int: finish) =
  catalog_check_attributes("track", "TASKS", [length(trail), length(start), length(finish)]) /\
  catalog_check_length("track", "TASKS", length(trail), 1) /\
  catalog_check_between("track", "NTRAIL", trails, 1, length(trail));

test catalog_check_track(int: trails, array[int] of int: trail, array[int] of int: start,
    array[int] of int: finish) =
  catalog_check_attributes("track", "TASKS", [length(trail), length(start), length(finish)]) /\
  catalog_check_length("track", "TASKS", length(trail), 1) /\
  catalog_check_between("track", "NTRAIL", trails, 1, length(trail));
