include "catalog/support/shapes.mzn";

predicate fzn_decreasing_peak(array[int] of var int: x) = forall(holds in catalog_ordered_peaks(x, 1, -1))(holds);

predicate fzn_decreasing_peak_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(holds in catalog_ordered_peaks(x, 1, -1))(holds);
