include "catalog/support/shapes.mzn";

predicate fzn_nvisible_from_start(var int: n, array[int] of var int: x) = catalog_visible(n, x);
