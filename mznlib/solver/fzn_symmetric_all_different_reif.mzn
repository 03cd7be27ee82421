include "all_different.mzn";
include "inverse.mzn";

predicate fzn_symmetric_all_different_reif(array[int] of var int: xs, var bool: b) =
  b <-> inverse(xs, xs);
