include "catalog/support/shapes.mzn";

predicate fzn_max_decreasing_slope(var int: slope, array[int] of var int: x) =
  slope = max(catalog_rise_amounts(x, -1));
