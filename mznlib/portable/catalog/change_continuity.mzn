include "catalog/support/arguments.mzn";
include "catalog/support/groups.mzn";

/** @group catalog.changes
  A neighbouring pair of \a x is a change if x[i] \a ctr x[i + 1] holds, and a continuity otherwise. There are
  \a changes and \a continuities of them, in \a changing and \a steady maximal stretches. The stretches of
  changes have from \a min_changing to \a max_changing items, and the others from \a min_steady to
  \a max_steady.

  Edge cases: Sizes count items, so k pairs in a row give k + 1. They are 0 when there is no such stretch.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: stretches of change and of stability, steady periods, minimum time between changes, hold a level, dwell time

  Example: change_continuity(2, 1, 2, 3, 4, 4, 3, 3, [1, 4, 2, 2, 2, 2, 5], "!=")
  Marked: 1..3, 6..7 (the stretches of changes)
*/
predicate change_continuity(var int: changing, var int: steady, var int: min_changing, var int: max_changing,
    var int: min_steady, var int: max_steady, var int: changes, var int: continuities, array[int] of var int: x,
    string: ctr) =
  catalog_check_comparison("change_continuity", "CTR", ctr) /\
  fzn_change_continuity(changing, steady, min_changing, max_changing, min_steady, max_steady, changes,
    continuities, array1d(x), catalog_code(ctr));

test change_continuity(int: changing, int: steady, int: min_changing, int: max_changing, int: min_steady,
    int: max_steady, int: changes, int: continuities, array[int] of int: x, string: ctr) =
  catalog_check_comparison("change_continuity", "CTR", ctr) /\
  let { array[int] of int: xs = array1d(x) } in
  let {
    array[int] of bool: holds = [catalog_compare(xs[i - 1], catalog_code(ctr), xs[i]) | i in 2..length(xs)];
    array[int] of int: yes = catalog_group_measures(holds, 1, 1);
    array[int] of int: no = catalog_group_measures([not h | h in holds], 1, 1);
  } in
  changing = yes[1] /\ steady = no[1] /\ min_changing = yes[2] /\ max_changing = yes[3] /\ min_steady = no[2]
  /\ max_steady = no[3] /\ changes = yes[4] /\ continuities = no[4];

% The results as a total function, which is what reification needs.
function array[int] of var int: catalog_change_continuity_results(array[int] of var int: x,
    int: ctr) :: promise_total =
  let {
    array[1..8] of var 0..length(x): r;
    constraint fzn_change_continuity(r[1], r[2], r[3], r[4], r[5], r[6], r[7], r[8], x, ctr);
  } in r;

predicate fzn_change_continuity_reif(var int: changing, var int: steady, var int: min_changing,
    var int: max_changing, var int: min_steady, var int: max_steady, var int: changes, var int: continuities,
    array[int] of var int: x, int: ctr, var bool: b) =
  b <-> let { array[int] of var int: r = catalog_change_continuity_results(x, ctr) } in
        changing = r[1] /\ steady = r[2] /\ min_changing = r[3] /\ max_changing = r[4] /\ min_steady = r[5] /\
        max_steady = r[6] /\ changes = r[7] /\ continuities = r[8];

% Decomposition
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
