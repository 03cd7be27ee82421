include "catalog/support/tallies.mzn";

predicate fzn_among_diff_0(var int: n, array[int] of var int: x) = catalog_tally(n, [v != 0 | v in x]);
