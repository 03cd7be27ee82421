include "catalog/support/steps.mzn";

predicate fzn_valley(var int: n, array[int] of var int: x) = catalog_count_steps(n, x, {1}, catalog_peaks(x, -1));
