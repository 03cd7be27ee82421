include "catalog/support/shapes.mzn";

predicate fzn_nvisible_from_end(var int: n, array[int] of var int: x) = catalog_visible(n, reverse(x));
