include "catalog/support/shapes.mzn";

predicate fzn_longest_decreasing_sequence(var int: size, array[int] of var int: x) =
  size = max(catalog_climbs(x, -1));
