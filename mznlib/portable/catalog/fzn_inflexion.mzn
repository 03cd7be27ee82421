include "catalog/support/steps.mzn";

predicate fzn_inflexion(var int: n, array[int] of var int: x) =
  if catalog_linear(x) then n = catalog_linear_peaks(x) + catalog_linear_valleys(x)
  else catalog_count_steps(n, x, {1, 7}, catalog_turns(x)) endif;
