include "catalog/all_equal_peak.mzn";
include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.levels
  All valleys of \a x have the same depth.

  Edge cases: It holds when there is no valley. The ends are not valleys, so they may be lower.

  Restrictions: \a x is not empty.

  Words: valleys of the same depth, equal minima, level troughs, same base load

  Example: all_equal_valley([8, 4, 4, 7, 6, 4, 5, 1])
  Marked: 2..3, 6 (the valleys)
*/
predicate all_equal_valley(array[int] of var int: x) =
  catalog_check_length("all_equal_valley", "VARIABLES", length(x), 1) /\ fzn_all_equal_valley(array1d(x));

test all_equal_valley(array[int] of int: x) =
  catalog_check_length("all_equal_valley", "VARIABLES", length(x), 1) /\ all_equal_peak(catalog_negated(x));

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_all_equal_valley(array[int] of var int: x) = forall(holds in catalog_level_peaks(x, -1))(holds);

predicate fzn_all_equal_valley_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(holds in catalog_level_peaks(x, -1))(holds);
