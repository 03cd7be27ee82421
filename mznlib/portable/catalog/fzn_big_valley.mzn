include "catalog/support/counters.mzn";
include "catalog/support/shapes.mzn";

predicate fzn_big_valley(var int: n, array[int] of var int: x, int: tolerance) =
  n = catalog_running_count(catalog_big_peaks(x, -1, tolerance))[length(x)];
