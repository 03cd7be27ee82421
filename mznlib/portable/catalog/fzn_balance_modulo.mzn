include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

predicate fzn_balance_modulo(var int: spread, array[int] of var int: x, int: m) =
  catalog_balance(spread, [catalog_mod(v, m) | v in x]);
