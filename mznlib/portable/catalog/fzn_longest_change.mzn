include "catalog/support/shapes.mzn";

predicate fzn_longest_change(var int: size, array[int] of var int: x, int: ctr) =
  size != 1 /\ size = max(catalog_change_sizes(x, ctr));
