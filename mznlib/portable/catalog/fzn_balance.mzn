include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

predicate fzn_balance(var int: spread, array[int] of var int: x) = catalog_balance(spread, x);
