include "javacat/globals.mzn";

predicate fzn_global_cardinality_low_up_closed(array[int] of var int: x, array[int] of int: cover,
  array[int] of int: least, array[int] of int: most) =
  javacat_cardinality_within(x, cover, least, most, true);
