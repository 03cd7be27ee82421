include "catalog/support/tallies.mzn";

predicate fzn_cyclic_change_joker(var int: n, int: cycle, array[int] of var int: x, int: ctr) =
  forall(v in x)(v >= 0) /\ catalog_tally(n, catalog_cyclic_changes(x, cycle, ctr));
