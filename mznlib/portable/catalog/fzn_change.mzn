include "catalog/support/steps.mzn";

predicate fzn_change(var int: n, array[int] of var int: x, int: ctr) =
  catalog_count_steps(n, x, catalog_comparison_steps(ctr), catalog_changes(x, ctr));
