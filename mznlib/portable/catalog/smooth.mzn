include "catalog/support/arguments.mzn";

/** @group catalog.changes
  \a n is the number of neighbouring pairs in \a x that differ by more than \a tolerance.

  Edge cases: It is 0 with fewer than two items.

  Restrictions: \a tolerance is at least 0.

  Words: number of big jumps, large steps, abrupt changes, ramp violations, smooth profile, volatility, deadband, stable
  output, difference between neighbours, energy, production, production smoothing, levelling

  Example: smooth(2, 2, [3, 4, 8, 7, 5, 1, 2])
  Marked: 2..3, 5..6 (the jumps)
*/
predicate smooth(var int: n, int: tolerance, array[int] of var int: x) =
  catalog_check_at_least("smooth", "TOLERANCE", tolerance, 0) /\
  if length(x) = 0 then n = 0 else fzn_smooth(n, tolerance, array1d(x)) endif;

/** @group catalog.changes
  Returns the \a n for which smooth holds.
*/
function var int: smooth(int: tolerance, array[int] of var int: x) :: promise_total =
  let {
    var 0..max(0, length(x) - 1): n;
    constraint smooth(n, tolerance, x);
  } in n;

function int: smooth(int: tolerance, array[int] of int: x) =
  let {
    constraint catalog_check_at_least("smooth", "TOLERANCE", tolerance, 0);
    array[int] of int: xs = array1d(x);
  } in sum(i in 2..length(xs))(abs(xs[i] - xs[i - 1]) > tolerance);

test smooth(int: n, int: tolerance, array[int] of int: x) = n = smooth(tolerance, x);

predicate fzn_smooth_reif(var int: n, int: tolerance, array[int] of var int: x, var bool: b) =
  b <-> n = smooth(tolerance, x);

% Decomposition
include "catalog/support/linear/moves.mzn";
include "catalog/support/tallies.mzn";

predicate fzn_smooth(var int: n, int: tolerance, array[int] of var int: x) =
  if catalog_linear(x) then n = sum(catalog_jumps(x, tolerance))
  else catalog_tally(n, [x[i] - x[i - 1] > tolerance \/ x[i - 1] - x[i] > tolerance | i in 2..length(x)]) endif;
