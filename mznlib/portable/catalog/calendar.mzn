include "catalog/support/calendars.mzn";

/** @group catalog.tasks
  Each \a real date falls while its \a machine is up, and its \a virtual date is the real one less all earlier
  downtime of that machine. The machines are called \a ids. They are down from each \a low to its \a up, both
  included, and \a sizes says how many of these periods each has in turn.

  Edge cases: Where \a is_end is 1 the date ends a task, and is judged by the instant before it: a task can end as a
  stop begins, but not as it ends. Periods may overlap and come in any order. A machine outside \a ids makes the
  constraint false.

  Restrictions: The first four arrays have the same length, and \a is_end holds 0 or 1. \a ids is not empty and
  repeats no value. \a sizes has an item for each machine, and adds up to the length of \a low and \a up. No low is
  above its up.

  Words: working calendar, downtime, maintenance windows, holidays, weekends, breaks, preemption, unavailability,
  working days

  Example: calendar([1, 1, 2], [4, 4, 6], [4, 7, 6], [1, 0, 0], [1, 2], [4], [6], [1, 0])
*/
predicate calendar(array[int] of var $$M: machine, array[int] of var int: virtual, array[int] of var int: real,
    array[int] of int: is_end, array[int] of $$I: ids, array[int] of int: low, array[int] of int: up,
    array[int] of int: sizes) =
  catalog_check_calendar(machine, virtual, real, is_end, ids, low, up, sizes) /\
  catalog_on_calendars(array1d(machine), array1d(virtual), array1d(real), array1d(is_end), array1d(ids),
    catalog_downtimes(low, up, sizes));

test calendar(array[int] of $$M: machine, array[int] of int: virtual, array[int] of int: real,
    array[int] of int: is_end, array[int] of $$I: ids, array[int] of int: low, array[int] of int: up,
    array[int] of int: sizes) =
  catalog_check_calendar(machine, virtual, real, is_end, ids, low, up, sizes) /\
  catalog_on_calendars(array1d(machine), array1d(virtual), array1d(real), array1d(is_end), array1d(ids),
    catalog_downtimes(low, up, sizes));

test catalog_check_calendar(array[int] of var int: machine, array[int] of var int: virtual, array[int] of var int: real,
    array[int] of int: is_end, array[int] of int: ids, array[int] of int: low, array[int] of int: up,
    array[int] of int: sizes) =
  catalog_check_attributes("calendar", "INSTANTS", [length(machine), length(virtual), length(real), length(is_end)]) /\
  catalog_check_attributes("calendar", "MACHINES", [length(ids), length(sizes)]) /\
  catalog_check_attributes("calendar", "UNAVAILABILITIES", [length(low), length(up)]) /\
  catalog_check_length("calendar", "MACHINES", length(ids), 1) /\
  catalog_check_keys("calendar", "MACHINES.id", ids) /\
  catalog_check(forall(flag in is_end)(flag in 0..1), "calendar", "each INSTANTS.flagend must be 0 or 1") /\
  catalog_check(forall(size in sizes)(size >= 0) /\ sum(sizes) = length(low), "calendar",
    "the sizes of MACHINES.cal must be at least 0 and add up to its \(length(low)) periods") /\
  catalog_check(forall(k in 1..length(low))(array1d(low)[k] <= array1d(up)[k]), "calendar",
    "no low of UNAVAILABILITIES may be above its up");

test catalog_check_calendar(array[int] of int: machine, array[int] of int: virtual, array[int] of int: real,
    array[int] of int: is_end, array[int] of int: ids, array[int] of int: low, array[int] of int: up,
    array[int] of int: sizes) =
  catalog_check_attributes("calendar", "INSTANTS", [length(machine), length(virtual), length(real), length(is_end)]) /\
  catalog_check_attributes("calendar", "MACHINES", [length(ids), length(sizes)]) /\
  catalog_check_attributes("calendar", "UNAVAILABILITIES", [length(low), length(up)]) /\
  catalog_check_length("calendar", "MACHINES", length(ids), 1) /\
  catalog_check_keys("calendar", "MACHINES.id", ids) /\
  catalog_check(forall(flag in is_end)(flag in 0..1), "calendar", "each INSTANTS.flagend must be 0 or 1") /\
  catalog_check(forall(size in sizes)(size >= 0) /\ sum(sizes) = length(low), "calendar",
    "the sizes of MACHINES.cal must be at least 0 and add up to its \(length(low)) periods") /\
  catalog_check(forall(k in 1..length(low))(array1d(low)[k] <= array1d(up)[k]), "calendar",
    "no low of UNAVAILABILITIES may be above its up");
