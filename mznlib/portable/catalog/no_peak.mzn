include "catalog/peak.mzn";
include "catalog/support/arguments.mzn";

/** @group catalog.peaks
  \a x has no peak: once it rises, it never falls again.

  Edge cases: It may fall first, and stay level anywhere.

  Restrictions: \a x is not empty.

  Words: no local maximum, U-shaped, V-shaped, falls then rises, bathtub, quasi-convex, convex sequence

  Example: no_peak([7, 4, 4, 2, 3, 3, 8])
  Marked: 4..7 (from the first rise on)
*/
predicate no_peak(array[int] of var int: x) =
  catalog_check_length("no_peak", "VARIABLES", length(x), 1) /\ fzn_no_peak(array1d(x));

test no_peak(array[int] of int: x) = catalog_check_length("no_peak", "VARIABLES", length(x), 1) /\ peak(x) = 0;

% Decomposition
include "catalog/peak.mzn";

predicate fzn_no_peak(array[int] of var int: x) = fzn_peak(0, x);

predicate fzn_no_peak_reif(array[int] of var int: x, var bool: b) = b <-> peak(x) = 0;
