include "catalog/support/linear/moves.mzn";
include "catalog/support/tallies.mzn";

predicate fzn_smooth(var int: n, int: tolerance, array[int] of var int: x) =
  if catalog_linear(x) then n = sum(catalog_jumps(x, tolerance))
  else catalog_tally(n, [x[i] - x[i - 1] > tolerance \/ x[i - 1] - x[i] > tolerance | i in 2..length(x)]) endif;
