include "catalog/support/task_colours.mzn";

/** @group catalog.tasks
  At any time the running tasks have at most \a limit distinct values of \a colour. Each \a start plus its \a duration
  is its \a finish.

  Edge cases: A task runs from its start until just before its finish, so one of duration 0 never runs. A negative
  duration makes the constraint false.

  Restrictions: The arrays have the same length. \a limit is at least 0.

  Words: colored_cumulative, product families at once, shared oven, batch compatibility, simultaneous types, open
  projects

  Example: coloured_cumulative([0, 1, 4], [3, 3, 2], [3, 4, 6], [7, 7, 2], 1)
*/
predicate coloured_cumulative(array[int] of var int: start, array[int] of var int: duration,
    array[int] of var int: finish, array[int] of var $$C: colour, int: limit) =
  catalog_check_attributes("coloured_cumulative", "TASKS", [length(start), length(duration), length(finish),
    length(colour)]) /\
  catalog_check_at_least("coloured_cumulative", "LIMIT", limit, 0) /\
  catalog_spans(start, duration, finish) /\
  catalog_colours_fit([0 | v in start], array1d(start), array1d(finish), array1d(colour), [limit | v in start]);

test coloured_cumulative(array[int] of int: start, array[int] of int: duration, array[int] of int: finish,
    array[int] of $$C: colour, int: limit) =
  catalog_check_attributes("coloured_cumulative", "TASKS", [length(start), length(duration), length(finish),
    length(colour)]) /\
  catalog_check_at_least("coloured_cumulative", "LIMIT", limit, 0) /\
  catalog_spans(start, duration, finish) /\
  catalog_colours_fit([0 | v in start], array1d(start), array1d(finish), array1d(colour), [limit | v in start]);

/** @group catalog.tasks
  The same without the ends.
*/
predicate coloured_cumulative(array[int] of var int: start, array[int] of var int: duration,
    array[int] of var $$C: colour, int: limit) =
  coloured_cumulative(start, duration, catalog_ends(start, duration), colour, limit);

test coloured_cumulative(array[int] of int: start, array[int] of int: duration, array[int] of $$C: colour, int: limit) =
  coloured_cumulative(start, duration, catalog_ends(start, duration), colour, limit);
