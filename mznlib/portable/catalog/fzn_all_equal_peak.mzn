include "catalog/support/shapes.mzn";

predicate fzn_all_equal_peak(array[int] of var int: x) = forall(catalog_level_peaks(x, 1));

predicate fzn_all_equal_peak_reif(array[int] of var int: x, var bool: b) = b <-> forall(catalog_level_peaks(x, 1));
