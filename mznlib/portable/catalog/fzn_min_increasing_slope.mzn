include "catalog/support/shapes.mzn";

predicate fzn_min_increasing_slope(var int: slope, array[int] of var int: x) = catalog_least_rise(slope, x, 1);
