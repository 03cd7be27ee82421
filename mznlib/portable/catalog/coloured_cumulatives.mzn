include "catalog/support/keys.mzn";
include "catalog/support/task_colours.mzn";

/** @group catalog.tasks
  At any time the tasks that run on one \a machine have no more distinct values of \a colour than its \a capacity. The
  machines are called \a ids. Each \a start plus its \a duration is its \a finish.

  Edge cases: A task runs from its start until just before its finish, so one of duration 0 never runs. A negative
  duration makes the constraint false. A machine outside \a ids has no limit.

  Restrictions: The tasks' arrays have the same length, as do the machines'. \a ids repeats no value, and no capacity
  is negative.

  Words: colored_cumulatives, product families per machine, parallel ovens, tanks, batch compatibility, machine
  assignment

  Example: coloured_cumulatives([1, 1, 2], [0, 1, 1], [3, 3, 2], [3, 4, 3], [7, 7, 2], [1, 2], [1, 1])
*/
predicate coloured_cumulatives(array[int] of var $$M: machine, array[int] of var int: start,
    array[int] of var int: duration, array[int] of var int: finish, array[int] of var $$C: colour,
    array[int] of $$I: ids, array[int] of int: capacity) =
  catalog_check_coloured_cumulatives(machine, start, duration, finish, colour, ids, capacity) /\
  catalog_spans(start, duration, finish) /\
  catalog_colours_fit(array1d(machine), array1d(start), array1d(finish), array1d(colour),
    catalog_mapped(array1d(machine), ids, capacity, length(machine)));

test coloured_cumulatives(array[int] of $$M: machine, array[int] of int: start, array[int] of int: duration,
    array[int] of int: finish, array[int] of $$C: colour, array[int] of $$I: ids, array[int] of int: capacity) =
  catalog_check_coloured_cumulatives(machine, start, duration, finish, colour, ids, capacity) /\
  catalog_spans(start, duration, finish) /\
  catalog_colours_fit(array1d(machine), array1d(start), array1d(finish), array1d(colour),
    catalog_mapped(array1d(machine), ids, capacity, length(machine)));

/** @group catalog.tasks
  The same without the ends.
*/
predicate coloured_cumulatives(array[int] of var $$M: machine, array[int] of var int: start,
    array[int] of var int: duration, array[int] of var $$C: colour, array[int] of $$I: ids,
    array[int] of int: capacity) =
  coloured_cumulatives(machine, start, duration, catalog_ends(start, duration), colour, ids, capacity);

test coloured_cumulatives(array[int] of $$M: machine, array[int] of int: start, array[int] of int: duration,
    array[int] of $$C: colour, array[int] of $$I: ids, array[int] of int: capacity) =
  coloured_cumulatives(machine, start, duration, catalog_ends(start, duration), colour, ids, capacity);

test catalog_check_coloured_cumulatives(array[int] of var int: machine, array[int] of var int: start,
    array[int] of var int: duration, array[int] of var int: finish, array[int] of var int: colour,
    array[int] of int: ids, array[int] of int: capacity) =
  catalog_check_attributes("coloured_cumulatives", "TASKS", [length(machine), length(start), length(duration),
    length(finish), length(colour)]) /\
  catalog_check_attributes("coloured_cumulatives", "MACHINES", [length(ids), length(capacity)]) /\
  catalog_check_keys("coloured_cumulatives", "MACHINES.id", ids) /\
  catalog_check(catalog_at_least(capacity, 0), "coloured_cumulatives", "each MACHINES.capacity must be at least 0");

test catalog_check_coloured_cumulatives(array[int] of int: machine, array[int] of int: start,
    array[int] of int: duration, array[int] of int: finish, array[int] of int: colour,
    array[int] of int: ids, array[int] of int: capacity) =
  catalog_check_attributes("coloured_cumulatives", "TASKS", [length(machine), length(start), length(duration),
    length(finish), length(colour)]) /\
  catalog_check_attributes("coloured_cumulatives", "MACHINES", [length(ids), length(capacity)]) /\
  catalog_check_keys("coloured_cumulatives", "MACHINES.id", ids) /\
  catalog_check(catalog_at_least(capacity, 0), "coloured_cumulatives", "each MACHINES.capacity must be at least 0");
