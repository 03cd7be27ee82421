include "catalog/support/loads.mzn";

/** @group catalog.tasks
  For each level in \a ids and at any time, the \a height of the running tasks whose \a priority is at most that level
  adds up to at most the level's \a capacity. Each \a start plus its \a duration is its \a finish.

  Edge cases: A task runs from its start until just before its finish, so one of duration 0 never runs. A negative
  duration makes the constraint false. So does a negative height, or a negative capacity, which the catalog's graph
  overlooks at a level with no task.

  Restrictions: The tasks' arrays have the same length, as do the levels'. \a ids is 1, 2, 3 and so on, each priority
  is among them, and the capacities do not decrease.

  Words: nested capacities, reserved capacity, priority classes, service levels, firm and interruptible load

  Example: cumulative_with_level_of_priority([1, 2], [0, 1], [3, 3], [3, 4], [2, 3], [1, 2], [2, 5])
*/
predicate cumulative_with_level_of_priority(array[int] of int: priority, array[int] of var int: start,
    array[int] of var int: duration, array[int] of var int: finish, array[int] of var int: height,
    array[int] of int: ids, array[int] of int: capacity) =
  catalog_check_cumulative_with_level_of_priority(priority, start, duration, finish, height, ids, capacity) /\
  catalog_spans(start, duration, finish) /\
  forall(level in ids)(
    let { array[int] of int: tasks = [i | i in 1..length(priority) where array1d(priority)[i] <= level] } in
    catalog_load_fits([array1d(start)[i] | i in tasks], [array1d(duration)[i] | i in tasks],
      [array1d(height)[i] | i in tasks], array1d(capacity)[level]));

test cumulative_with_level_of_priority(array[int] of int: priority, array[int] of int: start,
    array[int] of int: duration, array[int] of int: finish, array[int] of int: height, array[int] of int: ids,
    array[int] of int: capacity) =
  catalog_check_cumulative_with_level_of_priority(priority, start, duration, finish, height, ids, capacity) /\
  catalog_spans(start, duration, finish) /\
  forall(level in ids)(
    let { array[int] of int: tasks = [i | i in 1..length(priority) where array1d(priority)[i] <= level] } in
    catalog_load_fits([array1d(start)[i] | i in tasks], [array1d(duration)[i] | i in tasks],
      [array1d(height)[i] | i in tasks], array1d(capacity)[level]));

/** @group catalog.tasks
  The same without the ends and the levels' numbers.
*/
predicate cumulative_with_level_of_priority(array[int] of int: priority, array[int] of var int: start,
    array[int] of var int: duration, array[int] of var int: height, array[int] of int: capacity) =
  cumulative_with_level_of_priority(priority, start, duration, catalog_ends(start, duration), height,
    [level | level in 1..length(capacity)], capacity);

test cumulative_with_level_of_priority(array[int] of int: priority, array[int] of int: start,
    array[int] of int: duration, array[int] of int: height, array[int] of int: capacity) =
  cumulative_with_level_of_priority(priority, start, duration, catalog_ends(start, duration), height,
    [level | level in 1..length(capacity)], capacity);

test catalog_check_cumulative_with_level_of_priority(array[int] of int: priority, array[int] of var int: start,
    array[int] of var int: duration, array[int] of var int: finish, array[int] of var int: height,
    array[int] of int: ids, array[int] of int: capacity) =
  catalog_check_attributes("cumulative_with_level_of_priority", "TASKS", [length(priority), length(start),
    length(duration), length(finish), length(height)]) /\
  catalog_check_attributes("cumulative_with_level_of_priority", "PRIORITIES", [length(ids), length(capacity)]) /\
  catalog_check_numbering("cumulative_with_level_of_priority", "PRIORITIES.id", ids) /\
  catalog_check(forall(p in priority)(p in 1..length(ids)), "cumulative_with_level_of_priority",
    "each TASKS.priority must be between 1 and \(length(ids))") /\
  catalog_check(forall(k in 2..length(capacity))(array1d(capacity)[k - 1] <= array1d(capacity)[k]),
    "cumulative_with_level_of_priority",
    "PRIORITIES.capacity must not decrease");

test catalog_check_cumulative_with_level_of_priority(array[int] of int: priority, array[int] of int: start,
    array[int] of int: duration, array[int] of int: finish, array[int] of int: height,
    array[int] of int: ids, array[int] of int: capacity) =
  catalog_check_attributes("cumulative_with_level_of_priority", "TASKS", [length(priority), length(start),
    length(duration), length(finish), length(height)]) /\
  catalog_check_attributes("cumulative_with_level_of_priority", "PRIORITIES", [length(ids), length(capacity)]) /\
  catalog_check_numbering("cumulative_with_level_of_priority", "PRIORITIES.id", ids) /\
  catalog_check(forall(p in priority)(p in 1..length(ids)), "cumulative_with_level_of_priority",
    "each TASKS.priority must be between 1 and \(length(ids))") /\
  catalog_check(forall(k in 2..length(capacity))(array1d(capacity)[k - 1] <= array1d(capacity)[k]),
    "cumulative_with_level_of_priority",
    "PRIORITIES.capacity must not decrease");
