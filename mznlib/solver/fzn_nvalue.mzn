include "javacat/sorting.mzn";

predicate fzn_nvalue(var int: n, array[int] of var int: xs) =
  n = javacat_distinct_count(xs);
