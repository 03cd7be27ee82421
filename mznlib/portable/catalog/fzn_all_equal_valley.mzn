include "catalog/support/shapes.mzn";

predicate fzn_all_equal_valley(array[int] of var int: x) = forall(holds in catalog_level_peaks(x, -1))(holds);

predicate fzn_all_equal_valley_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(holds in catalog_level_peaks(x, -1))(holds);
