include "javacat/globals.mzn";

predicate fzn_global_cardinality(array[int] of var int: xs, array[int] of int: cover, array[int] of var int: count) =
  javacat_cardinality(xs, cover, count, false);
