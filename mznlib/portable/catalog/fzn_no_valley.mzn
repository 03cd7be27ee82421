include "catalog/fzn_valley.mzn";

predicate fzn_no_valley(array[int] of var int: x) = fzn_valley(0, x);
