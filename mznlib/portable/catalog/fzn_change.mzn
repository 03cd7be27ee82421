include "catalog/support/steps.mzn";

predicate fzn_change(var int: n, array[int] of var int: x, int: ctr) =
  if catalog_linear(x) then n = sum(catalog_change_bits(x, ctr))
  else catalog_count_steps(n, x, catalog_comparison_steps(ctr), catalog_changes(x, ctr)) endif;
