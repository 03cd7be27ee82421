include "catalog/all_equal_valley.mzn";
include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.levels
  All valleys of \a x are level, and no item after the first valley is lower.

  Edge cases: It holds when there is no valley. The sequence may start below its valleys, as in the catalog's
  automaton and counting table, although its text makes them the minimum of the whole sequence. For that, also
  bound the first item by deepest_valley when there is a valley.

  Restrictions: \a x is not empty.

  Words: every valley reaches the minimum, discharge fully, empty to the bottom

  Example: all_equal_valley_min([8, 3, 3, 7, 6, 3, 5, 4])
  Marked: 2..3, 6 (the valleys)
*/
predicate all_equal_valley_min(array[int] of var int: x) =
  catalog_check_length("all_equal_valley_min", "VARIABLES", length(x), 1) /\ fzn_all_equal_valley_min(array1d(x));

test all_equal_valley_min(array[int] of int: x) =
  catalog_check_length("all_equal_valley_min", "VARIABLES", length(x), 1) /\
  let { array[int] of int: xs = array1d(x) } in
  all_equal_valley(xs) /\ forall(h in catalog_peak_heights(catalog_negated(xs)))(-h <= xs[length(xs)]);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_all_equal_valley_min(array[int] of var int: x) = forall(holds in catalog_topmost_peaks(x, -1))(holds);

predicate fzn_all_equal_valley_min_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(holds in catalog_topmost_peaks(x, -1))(holds);
