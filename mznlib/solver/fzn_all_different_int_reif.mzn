include "javacat/distinct.mzn";

predicate fzn_all_different_int_reif(array[int] of var int: xs, var bool: b) =
  javacat_distinct_iff(array1d(xs), {}, b);
