include "javacat/globals.mzn";

predicate fzn_global_cardinality_low_up(array[int] of var int: xs, array[int] of int: cover,
  array[int] of int: lower_bound, array[int] of int: upper_bound) =
  javacat_cardinality_within(xs, cover, lower_bound, upper_bound, false);
