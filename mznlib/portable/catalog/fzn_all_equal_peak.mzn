include "catalog/support/shapes.mzn";

predicate fzn_all_equal_peak(array[int] of var int: x) = forall(c in catalog_level_peaks(x, 1))(c);

predicate fzn_all_equal_peak_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(c in catalog_level_peaks(x, 1))(c);
