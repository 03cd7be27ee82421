include "catalog/change.mzn";
include "catalog/support/arguments.mzn";

/** @group catalog.changes
  \a n is the number of neighbouring pairs in \a x for which x[i] \a ctr x[i + 1] holds, where the first item
  follows the last.

  Edge cases: A single item is its own neighbour. It is 0 for an empty array.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: wrap around, cyclic roster, number of changes around a cycle, cyclic changeovers, cyclic start-ups, last item
  next to the first, repeating schedule, ring

  Example: circular_change(3, [2, 2, 5, 5, 1, 1], "!=")
  Marked: 2..3, 4..5, 6, 1 (the changes)
*/
predicate circular_change(var int: n, array[int] of var int: x, string: ctr) =
  catalog_check_comparison("circular_change", "CTR", ctr) /\
  if length(x) = 0 then n = 0 else fzn_circular_change(n, array1d(x), catalog_code(ctr)) endif;

/** @group catalog.changes
  Returns the \a n for which circular_change holds.
*/
function var int: circular_change(array[int] of var int: x, string: ctr) :: promise_total =
  let {
    var 0..length(x): n;
    constraint circular_change(n, x, ctr);
  } in n;

function int: circular_change(array[int] of int: x, string: ctr) =
  let {
    constraint catalog_check_comparison("circular_change", "CTR", ctr);
    array[int] of int: xs = array1d(x);
  } in change([xs[i mod length(xs) + 1] | i in 0..length(xs) where length(xs) > 0], ctr);

test circular_change(int: n, array[int] of int: x, string: ctr) = n = circular_change(x, ctr);

predicate fzn_circular_change_reif(var int: n, array[int] of var int: x, int: ctr, var bool: b) =
  b <-> n = circular_change(x, catalog_comparisons()[ctr]);

% Decomposition
include "catalog/support/steps.mzn";

predicate fzn_circular_change(var int: n, array[int] of var int: x, int: ctr) =
  catalog_count_changes(n, x ++ [x[1]], ctr);
