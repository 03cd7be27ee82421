/** @group catalog.counting
  \a n is the number of items of \a x that are not 0.

  Edge cases: Negative items count.

  Words: count non-zero items, number of working days, hours running, number of active periods, busy slots

  Example: among_diff_0(3, [0, 4, 0, -1, 4])
*/
predicate among_diff_0(var int: n, array[int] of var int: x) =
  if length(x) = 0 then n = 0 else fzn_among_diff_0(n, array1d(x)) endif;

/** @group catalog.counting
  Returns the \a n for which among_diff_0 holds.
*/
function var int: among_diff_0(array[int] of var int: x) :: promise_total =
  let {
    var sum(v in x)(has_bounds(v) /\ not (0 in dom(v)))..sum(v in x)(lb(v) != 0 \/ ub(v) != 0): n;
    constraint among_diff_0(n, x);
  } in n;

function int: among_diff_0(array[int] of int: x) = sum(v in x)(v != 0);

test among_diff_0(int: n, array[int] of int: x) = n = among_diff_0(x);

predicate fzn_among_diff_0_reif(var int: n, array[int] of var int: x, var bool: b) = b <-> n = among_diff_0(x);

% Decomposition
include "catalog/support/tallies.mzn";

predicate fzn_among_diff_0(var int: n, array[int] of var int: x) = catalog_tally(n, [v != 0 | v in x]);
