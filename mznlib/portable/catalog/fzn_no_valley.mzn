include "catalog/valley.mzn";

predicate fzn_no_valley(array[int] of var int: x) = fzn_valley(0, x);

predicate fzn_no_valley_reif(array[int] of var int: x, var bool: b) = b <-> valley(x) = 0;
