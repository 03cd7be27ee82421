include "catalog/support/arguments.mzn";
include "catalog/support/tallies.mzn";

predicate fzn_distance_change(var int: n, array[int] of var int: x, array[int] of var int: y, int: ctr) =
  catalog_tally(n,
    [catalog_compare(x[i - 1], ctr, x[i]) != catalog_compare(y[i - 1], ctr, y[i]) | i in 2..length(x)]);
