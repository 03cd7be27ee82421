include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.levels
  All peaks of \a x have the same height.

  Edge cases: It holds when there is no peak. The ends are not peaks, so they may be higher.

  Restrictions: \a x is not empty.

  Words: peaks of the same height, equal maxima, level tops, constant amplitude, energy

  Example: all_equal_peak([1, 5, 5, 2, 3, 5, 4, 8])
  Marked: 2..3, 6 (the peaks)
*/
predicate all_equal_peak(array[int] of var int: x) =
  catalog_check_length("all_equal_peak", "VARIABLES", length(x), 1) /\ fzn_all_equal_peak(array1d(x));

test all_equal_peak(array[int] of int: x) =
  catalog_check_length("all_equal_peak", "VARIABLES", length(x), 1) /\
  card({h | h in catalog_peak_heights(array1d(x))}) <= 1;

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_all_equal_peak(array[int] of var int: x) = forall(c in catalog_level_peaks(x, 1))(c);

predicate fzn_all_equal_peak_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(c in catalog_level_peaks(x, 1))(c);
