include "catalog/support/windows.mzn";

/** @group catalog.windows
  Of the windows of \a width items of \a x in a row, at least \a least and at most \a most have a sum from \a low to
  \a up.

  Edge cases: Only whole windows count. The catalog's reformulation differs from its text on some sequences, and the
  text is followed.

  Restrictions: \a width is between 1 and the length of \a x, and \a low is at most \a up. \a least is between 0 and
  \a most, which is at most the number of windows.

  Words: soft sliding sum, rolling total with exceptions, weeks within the hours limit, allowed violations, moving sum

  Example: relaxed_sliding_sum(2, 3, 4, 6, 2, [1, 3, 5, 0, 2])
*/
predicate relaxed_sliding_sum(int: least, int: most, int: low, int: up, int: width, array[int] of var int: x) =
  catalog_check_relaxed_sliding_sum(least, most, low, up, width, length(x)) /\
  catalog_windows_within(low, up, width, array1d(x)) in least..most;

test relaxed_sliding_sum(int: least, int: most, int: low, int: up, int: width, array[int] of int: x) =
  catalog_check_relaxed_sliding_sum(least, most, low, up, width, length(x)) /\
  catalog_windows_within(low, up, width, array1d(x)) in least..most;

test catalog_check_relaxed_sliding_sum(int: least, int: most, int: low, int: up, int: width, int: size) =
  let { string: name = "relaxed_sliding_sum" } in
  catalog_check_between(name, "SEQ", width, 1, size) /\ catalog_check_at_least(name, "UP", up, low) /\
  catalog_check_at_least(name, "ATLEAST", least, 0) /\
  catalog_check_between(name, "ATMOST", most, least, size - width + 1);
