include "catalog/support/steps.mzn";

predicate fzn_increasing_nvalue(var int: n, array[int] of var int: x) =
  not exists(catalog_rises(x, -1)) /\ catalog_count_steps(n - 1, x, 1..2, catalog_rises(x, 1));
