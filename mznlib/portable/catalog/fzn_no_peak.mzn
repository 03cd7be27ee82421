include "catalog/peak.mzn";

predicate fzn_no_peak(array[int] of var int: x) = fzn_peak(0, x);

predicate fzn_no_peak_reif(array[int] of var int: x, var bool: b) = b <-> peak(x) = 0;
