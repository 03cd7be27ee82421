include "catalog/support/steps.mzn";

predicate fzn_inflexion(var int: n, array[int] of var int: x) = catalog_count_steps(n, x, {1, 7}, catalog_turns(x));
