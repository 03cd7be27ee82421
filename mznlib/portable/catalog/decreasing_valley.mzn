include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.levels
  Each valley of \a x is at most as high as the valley before it.

  Edge cases: Equal valleys are allowed. It holds with fewer than two valleys.

  Restrictions: \a x is not empty.

  Words: valleys get deeper, lower lows

  Example: decreasing_valley([8, 5, 7, 5, 5, 6, 2, 4])
  Marked: 2, 4..5, 7 (the valleys)
*/
predicate decreasing_valley(array[int] of var int: x) =
  catalog_check_length("decreasing_valley", "VARIABLES", length(x), 1) /\ fzn_decreasing_valley(array1d(x));

test decreasing_valley(array[int] of int: x) =
  catalog_check_length("decreasing_valley", "VARIABLES", length(x), 1) /\
  let { array[int] of int: h = catalog_peak_heights(catalog_negated(x)) } in
  forall(k in 2..length(h))(h[k - 1] <= h[k]);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_decreasing_valley(array[int] of var int: x) = forall(holds in catalog_ordered_peaks(x, -1, 1))(holds);

predicate fzn_decreasing_valley_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(holds in catalog_ordered_peaks(x, -1, 1))(holds);
