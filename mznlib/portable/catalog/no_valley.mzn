include "catalog/support/arguments.mzn";
include "catalog/valley.mzn";

/** @group catalog.peaks
  \a x has no valley: once it falls, it never rises again.

  Edge cases: It may rise first, and stay level anywhere.

  Restrictions: \a x is not empty.

  Words: no local minimum, unimodal, single peak, rises then falls, bell shape, ramp up then down, quasi-concave,
  concave sequence

  Example: no_valley([2, 5, 5, 7, 6, 6, 1])
  Marked: 4..7 (from the first fall on)
*/
predicate no_valley(array[int] of var int: x) =
  catalog_check_length("no_valley", "VARIABLES", length(x), 1) /\ fzn_no_valley(array1d(x));

test no_valley(array[int] of int: x) = catalog_check_length("no_valley", "VARIABLES", length(x), 1) /\ valley(x) = 0;

% Decomposition
include "catalog/valley.mzn";

predicate fzn_no_valley(array[int] of var int: x) = fzn_valley(0, x);

predicate fzn_no_valley_reif(array[int] of var int: x, var bool: b) = b <-> valley(x) = 0;
