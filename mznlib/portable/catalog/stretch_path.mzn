include "catalog/support/stretches.mzn";

/** @group catalog.windows
  Whenever \a x takes one of the \a values, it keeps that value for at least its \a shortest and at most its \a longest
  items in a row.

  Edge cases: The first and the last stretch have the same limits as the others. A listed value need not occur, and a
  value that is not listed has no limits.

  Restrictions: \a x and \a values are not empty, and \a values repeats none. Each \a shortest is at least 0, and at
  most its \a longest and the length of \a x.

  Also known as: stretch

  Words: minimum run length, maximum run length, consecutive shifts, consecutive days off, block length, minimum up
  time, minimum down time, campaign length, roster, stretch, nurse rostering, roster rules, shift scheduling, maximum
  consecutive nights, no isolated shift, minimum batch length, unit commitment, hold a value for some periods, dwell
  time, minimum run after a start-up, minimum lot size, minimum time between changes, longest run of a value, no single
  days, avoid frequent switching, same shift on consecutive days, frozen period, on for at least some periods, limit
  consecutive shifts, minimum operating duration, maximum continuous operation

  Example: stretch_path([1, 1, 0, 2, 2, 2, 1, 1], [1, 2], [2, 3], [4, 3])
*/
predicate stretch_path(
    array[int] of var int: x, array[int] of int: values, array[int] of int: shortest, array[int] of int: longest) =
  catalog_check_stretch_path(length(x), values, shortest, longest) /\
  fzn_stretch_path(array1d(x), array1d(values), array1d(shortest), array1d(longest));

test stretch_path(
    array[int] of int: x, array[int] of int: values, array[int] of int: shortest, array[int] of int: longest) =
  catalog_check_stretch_path(length(x), values, shortest, longest) /\
  catalog_stretches_hold(x, [{v} | v in values], shortest, longest, false);

test catalog_check_stretch_path(
    int: size, array[int] of int: values, array[int] of int: shortest, array[int] of int: longest) =
  catalog_check_stretches("stretch_path", "VALUES", size, length(values), shortest, longest) /\
  catalog_check_keys("stretch_path", "VALUES", values) /\
  catalog_check_at_least("stretch_path", "VALUES.lmin", min(shortest), 0);

% Decomposition
include "catalog/support/stretches.mzn";

predicate fzn_stretch_path(
    array[int] of var int: x, array[int] of int: values, array[int] of int: shortest, array[int] of int: longest) =
  catalog_stretches(x, [{v} | v in values], shortest, longest, false);

predicate fzn_stretch_path_reif(array[int] of var int: x, array[int] of int: values, array[int] of int: shortest,
    array[int] of int: longest, var bool: b) =
  b <-> catalog_stretches_by_age(x, [{v} | v in values], shortest, longest, false);
