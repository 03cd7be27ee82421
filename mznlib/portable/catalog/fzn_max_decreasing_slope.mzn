include "catalog/support/shapes.mzn";

predicate fzn_max_decreasing_slope(var int: slope, array[int] of var int: x) =
  if catalog_linear(x) then catalog_linear_slope(slope, x, -1)
  else slope = max(catalog_rise_amounts(x, -1)) endif;
