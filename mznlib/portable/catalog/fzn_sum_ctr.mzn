include "catalog/support/arguments.mzn";

predicate fzn_sum_ctr(array[int] of var int: x, int: ctr, var int: total) = catalog_compare(sum(x), ctr, total);
