include "catalog/support/arguments.mzn";

/** @group catalog.changes
  \a n is the number of neighbouring pairs in \a x for which x[i] \a ctr x[i + 1] holds.

  Edge cases: It is 0 with fewer than two items.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Also known as: nbchanges, similarity

  Words: number of changes, changeovers, number of switches, start-ups, number of start-ups, start-up cost, shutdowns,
  number of setups, transitions, on/off cycling, shift changes, count rises, consecutive items differ, roster,
  production, energy, on/off switching, number of stops, colour changes in a paint shop, setpoint changes, cycling of a
  machine, handovers, number of blocks, shift type changes, piecewise constant, number of segments, switching cost,
  avoid switching, cleaning between products

  Example: change(3, [2, 2, 5, 5, 5, 1, 4, 4], "!=")
  Marked: 2..3, 5..6, 6..7 (the changes)
*/
predicate change(var int: n, array[int] of var int: x, string: ctr) =
  catalog_check_comparison("change", "CTR", ctr) /\
  if length(x) = 0 then n = 0 else fzn_change(n, array1d(x), catalog_code(ctr)) endif;

/** @group catalog.changes
  Returns the \a n for which change holds.
*/
function var int: change(array[int] of var int: x, string: ctr) :: promise_total =
  let {
    var 0..max(0, length(x) - 1): n;
    constraint change(n, x, ctr);
  } in n;

function int: change(array[int] of int: x, string: ctr) =
  let {
    constraint catalog_check_comparison("change", "CTR", ctr);
    array[int] of int: xs = array1d(x);
  } in sum(i in 2..length(xs))(catalog_compare(xs[i - 1], catalog_code(ctr), xs[i]));

test change(int: n, array[int] of int: x, string: ctr) = n = change(x, ctr);

predicate fzn_change_reif(var int: n, array[int] of var int: x, int: ctr, var bool: b) =
  b <-> n = change(x, catalog_comparisons()[ctr]);

% Decomposition
include "catalog/support/steps.mzn";

predicate fzn_change(var int: n, array[int] of var int: x, int: ctr) = catalog_count_changes(n, x, ctr);
