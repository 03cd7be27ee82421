include "catalog/support/steps.mzn";

predicate fzn_increasing_nvalue(var int: n, array[int] of var int: x) =
  not exists(c in catalog_rises(x, -1))(c) /\ catalog_count_steps(n - 1, x, 1..2, catalog_rises(x, 1));
