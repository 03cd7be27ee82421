include "catalog/support/shapes.mzn";

predicate fzn_deepest_valley(var int: depth, array[int] of var int: x) =
  depth = catalog_reported([max(catalog_peak_levels(x, -1))], x, -1)[1];
