include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.levels
  Each peak of \a x is at most as high as the peak before it.

  Edge cases: Equal peaks are allowed. It holds with fewer than two peaks.

  Restrictions: \a x is not empty.

  Words: peaks get lower, damped oscillation, fading peaks, lower highs

  Example: decreasing_peak([5, 7, 3, 4, 4, 2, 4, 1])
  Marked: 2, 4..5, 7 (the peaks)
*/
predicate decreasing_peak(array[int] of var int: x) =
  catalog_check_length("decreasing_peak", "VARIABLES", length(x), 1) /\ fzn_decreasing_peak(array1d(x));

test decreasing_peak(array[int] of int: x) =
  catalog_check_length("decreasing_peak", "VARIABLES", length(x), 1) /\
  let { array[int] of int: h = catalog_peak_heights(array1d(x)) } in
  forall(k in 2..length(h))(h[k - 1] >= h[k]);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_decreasing_peak(array[int] of var int: x) = forall(holds in catalog_ordered_peaks(x, 1, -1))(holds);

predicate fzn_decreasing_peak_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(holds in catalog_ordered_peaks(x, 1, -1))(holds);
