include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

predicate fzn_balance_interval(var int: spread, array[int] of var int: x, int: size) =
  catalog_balance(spread, [catalog_div(v, size) | v in x]);
