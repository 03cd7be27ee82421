include "catalog/support/arguments.mzn";
include "catalog/support/tallies.mzn";

/** @group catalog.changes
  \a n is the number of neighbouring pairs in \a x for which (x[i] + 1) mod \a cycle \a ctr x[i + 1] holds. With
  "!=" it counts the breaks in a rotation. Values of \a cycle and above are jokers, and a pair with a joker
  never counts.

  Edge cases: It is 0 with fewer than two items.

  Restrictions: \a cycle is at least 1. \a ctr is "=", "!=", "<", "<=", ">" or ">=". All items are at least 0,
  or the constraint is false.

  Words: forward rotation with days off, shift rotation order, breaks in a rotation, wildcard, roster

  Example: cyclic_change_joker(1, 3, [1, 2, 3, 1, 0, 1], "!=")
  Marked: 4..5 (the break in the rotation)
*/
predicate cyclic_change_joker(var int: n, int: cycle, array[int] of var int: x, string: ctr) =
  catalog_check_cyclic_change_joker(cycle, ctr) /\
  if length(x) = 0 then n = 0 else fzn_cyclic_change_joker(n, cycle, array1d(x), catalog_code(ctr)) endif;

/** @group catalog.changes
  Returns the \a n for which cyclic_change_joker holds, and is undefined where there is none.
*/
function var int: cyclic_change_joker(int: cycle, array[int] of var int: x, string: ctr) =
  if mzn_in_root_context(true) then
    let {
      var 0..max(0, length(x) - 1): n;
      constraint cyclic_change_joker(n, cycle, x, ctr);
    } in n
  else
    let {
      constraint catalog_check_cyclic_change_joker(cycle, ctr);
      constraint forall(v in x)(v >= 0);
    } in sum(catalog_cyclic_changes(array1d(x), cycle, catalog_code(ctr)))
  endif;

function int: cyclic_change_joker(int: cycle, array[int] of int: x, string: ctr) =
  let {
    constraint catalog_check_cyclic_change_joker(cycle, ctr);
    array[int] of int: xs = array1d(x);
    constraint forall(v in xs)(v >= 0);
  } in
  sum(i in 2..length(xs) where max(xs[i - 1], xs[i]) < cycle)(
    catalog_compare((xs[i - 1] + 1) mod cycle, catalog_code(ctr), xs[i]));

test cyclic_change_joker(int: n, int: cycle, array[int] of int: x, string: ctr) =
  catalog_check_cyclic_change_joker(cycle, ctr) /\
  if forall(v in x)(v >= 0) then n = cyclic_change_joker(cycle, x, ctr) else false endif;

predicate fzn_cyclic_change_joker_reif(var int: n, int: cycle, array[int] of var int: x, int: ctr, var bool: b) =
  b <-> forall(v in x)(v >= 0) /\ n = sum(catalog_cyclic_changes(array1d(x), cycle, ctr));

test catalog_check_cyclic_change_joker(int: cycle, string: ctr) =
  catalog_check_at_least("cyclic_change_joker", "CYCLE_LENGTH", cycle, 1) /\
  catalog_check_comparison("cyclic_change_joker", "CTR", ctr);

% Decomposition
include "catalog/support/tallies.mzn";

predicate fzn_cyclic_change_joker(var int: n, int: cycle, array[int] of var int: x, int: ctr) =
  forall(v in x)(v >= 0) /\ catalog_tally(n, catalog_cyclic_changes(x, cycle, ctr));
