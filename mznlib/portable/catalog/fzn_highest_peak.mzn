include "catalog/support/shapes.mzn";

predicate fzn_highest_peak(var int: height, array[int] of var int: x) =
  height = catalog_reported([max(catalog_peak_levels(x, 1))], x, 1)[1];
