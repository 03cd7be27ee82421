include "catalog/support/shapes.mzn";

predicate fzn_all_equal_peak_max(array[int] of var int: x) = forall(holds in catalog_topmost_peaks(x, 1))(holds);

predicate fzn_all_equal_peak_max_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(holds in catalog_topmost_peaks(x, 1))(holds);
