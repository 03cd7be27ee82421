include "catalog/support/arguments.mzn";
include "catalog/support/values.mzn";

/** @group catalog.counting
  From \a low to \a up items of \a x are in \a values.

  Edge cases: Both limits are included.

  Restrictions: 0 <= \a low <= \a up <= the length of \a x.

  Words: minimum and maximum number of shifts, count between limits, quota, number of nights, coverage, staffing level,
  roster

  Example: among_low_up(2, 3, [1, 6, 3, 6], {1, 6})
*/
predicate among_low_up(int: low, int: up, array[int] of var int: x, set of int: values) =
  catalog_check_among_low_up(low, up, x) /\ catalog_among(array1d(x), values) in low..up;

test among_low_up(int: low, int: up, array[int] of int: x, set of int: values) =
  catalog_check_among_low_up(low, up, x) /\ sum(v in x)(v in values) in low..up;

test catalog_check_among_low_up(int: low, int: up, array[int] of var int: x) =
  catalog_check_between("among_low_up", "LOW", low, 0, length(x)) /\
  catalog_check_between("among_low_up", "UP", up, low, length(x));
