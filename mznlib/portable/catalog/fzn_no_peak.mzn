include "catalog/fzn_peak.mzn";

predicate fzn_no_peak(array[int] of var int: x) = fzn_peak(0, x);
