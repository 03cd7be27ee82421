include "catalog/all_equal_peak.mzn";
include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.levels
  All peaks of \a x are level, and no item after the first peak is higher.

  Edge cases: It holds when there is no peak. The sequence may start above its peaks, as in the catalog's
  automaton and counting table, although its text makes them the maximum of the whole sequence. For that, also
  bound the first item by highest_peak when there is a peak.

  Restrictions: \a x is not empty.

  Words: every peak reaches the maximum, peaks at full power, fill to the top

  Example: all_equal_peak_max([1, 6, 6, 2, 3, 6, 4, 5])
  Marked: 2..3, 6 (the peaks)
*/
predicate all_equal_peak_max(array[int] of var int: x) =
  catalog_check_length("all_equal_peak_max", "VARIABLES", length(x), 1) /\ fzn_all_equal_peak_max(array1d(x));

test all_equal_peak_max(array[int] of int: x) =
  catalog_check_length("all_equal_peak_max", "VARIABLES", length(x), 1) /\
  let { array[int] of int: xs = array1d(x) } in
  all_equal_peak(xs) /\ forall(h in catalog_peak_heights(xs))(h >= xs[length(xs)]);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_all_equal_peak_max(array[int] of var int: x) = forall(holds in catalog_topmost_peaks(x, 1))(holds);

predicate fzn_all_equal_peak_max_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(holds in catalog_topmost_peaks(x, 1))(holds);
