include "catalog/support/widths.mzn";

predicate fzn_min_width_valley(var int: width, array[int] of var int: x) = catalog_least_width(width, x, -1);
