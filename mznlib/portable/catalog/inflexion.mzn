include "catalog/support/fixed.mzn";

/** @group catalog.peaks
  \a n is the number of times that \a x turns, from rising to falling or back: its peaks and valleys together.

  Edge cases: Equal neighbours keep the direction, so a pause in a climb is not a turn.

  Words: changes of direction, turning points, reversals, oscillation, ups and downs, switches between charging and
  discharging, number of local extremes, trend changes, energy, production, charge and discharge, fluctuations, trend
  reversals

  Example: inflexion(3, [1, 4, 4, 2, 2, 3, 7, 5, 5])
  Marked: 2..3, 4..5, 7 (the turns)
*/
predicate inflexion(var int: n, array[int] of var int: x) =
  if length(x) = 0 then n = 0 else fzn_inflexion(n, array1d(x)) endif;

/** @group catalog.peaks
  Returns the \a n for which inflexion holds.
*/
function var int: inflexion(array[int] of var int: x) :: promise_total =
  let {
    var 0..max(0, length(x) - 2): n;
    constraint inflexion(n, x);
  } in n;

function int: inflexion(array[int] of int: x) = max(0, length(catalog_legs(array1d(x))) - 1);

test inflexion(int: n, array[int] of int: x) = n = inflexion(x);

predicate fzn_inflexion_reif(var int: n, array[int] of var int: x, var bool: b) = b <-> n = inflexion(x);

% Decomposition
include "catalog/support/steps.mzn";

predicate fzn_inflexion(var int: n, array[int] of var int: x) =
  if catalog_linear(x) then n = catalog_linear_peaks(x) + catalog_linear_valleys(x)
  else catalog_count_steps(n, x, {1, 7}, catalog_turns(x)) endif;
