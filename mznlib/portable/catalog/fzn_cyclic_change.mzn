include "catalog/support/tallies.mzn";

predicate fzn_cyclic_change(var int: n, int: cycle, array[int] of var int: x, int: ctr) =
  forall(v in x)(v in 0..cycle - 1) /\ catalog_tally(n, catalog_cyclic_changes(x, cycle, ctr));
