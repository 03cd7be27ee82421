include "catalog/fzn_change.mzn";

predicate fzn_circular_change(var int: n, array[int] of var int: x, int: ctr) = fzn_change(n, x ++ [x[1]], ctr);
