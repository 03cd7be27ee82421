include "catalog/support/tallies.mzn";

predicate fzn_smooth(var int: n, int: tolerance, array[int] of var int: x) =
  catalog_tally(n, [x[i] - x[i - 1] > tolerance \/ x[i - 1] - x[i] > tolerance | i in 2..length(x)]);
