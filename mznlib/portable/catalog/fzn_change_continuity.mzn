include "catalog/support/arguments.mzn";
include "catalog/support/groups.mzn";

predicate fzn_change_continuity(var int: changing, var int: steady, var int: min_changing, var int: max_changing,
    var int: min_steady, var int: max_steady, var int: changes, var int: continuities, array[int] of var int: x,
    int: ctr) =
  let {
    array[int] of var bool: holds = [catalog_compare(x[i - 1], ctr, x[i]) | i in 2..length(x)];
    array[int] of var int: yes = catalog_group_measures(holds, 1, 1);
    array[int] of var int: no = catalog_group_measures([not h | h in holds], 1, 1);
  } in
  changing = yes[1] /\ steady = no[1] /\ min_changing = yes[2] /\ max_changing = yes[3] /\ min_steady = no[2]
  /\ max_steady = no[3] /\ changes = yes[4] /\ continuities = no[4];
