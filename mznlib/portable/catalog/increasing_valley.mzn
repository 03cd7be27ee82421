include "catalog/fzn_increasing_valley.mzn";
include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.levels
  Each valley of \a x is at least as high as the valley before it.

  Edge cases: Equal valleys are allowed. It holds with fewer than two valleys.

  Restrictions: \a x is not empty.

  Example: increasing_valley([4, 2, 6, 5, 5, 7, 5, 8])
  Marked: 2, 4..5, 7 (the valleys)
*/
predicate increasing_valley(array[int] of var int: x) =
  catalog_check_length("increasing_valley", "VARIABLES", length(x), 1) /\ fzn_increasing_valley(array1d(x));

test increasing_valley(array[int] of int: x) =
  catalog_check_length("increasing_valley", "VARIABLES", length(x), 1) /\
  let { array[int] of int: h = catalog_peak_heights(catalog_negated(x)) } in
  forall(k in 2..length(h))(h[k - 1] >= h[k]);
