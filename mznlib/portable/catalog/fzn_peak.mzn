include "catalog/support/steps.mzn";

predicate fzn_peak(var int: n, array[int] of var int: x) =
  if catalog_linear(x) then n = catalog_linear_peaks(x)
  else catalog_count_steps(n, x, {7}, catalog_peaks(x, 1)) endif;
