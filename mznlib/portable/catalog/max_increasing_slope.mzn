include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.slopes
  \a slope is the largest rise from one item of \a x to the next.

  Edge cases: It is 0 when \a x never rises, and never negative.

  Restrictions: \a x is not empty.

  Words: ramp, ramp up, ramp rate, ramp limit, maximum increase in one step, steepest rise, rate of change, maximum
  change between consecutive periods, gradient, acceleration, energy, production, gradual increase, maximum jump,
  maximum step size, maximum difference between neighbours, load following

  Example: max_increasing_slope(5, [5, 1, 2, 2, 4, 7, 3, 8])
  Marked: 7..8 (the largest rise)
*/
predicate max_increasing_slope(var int: slope, array[int] of var int: x) =
  catalog_check_length("max_increasing_slope", "VARIABLES", length(x), 1) /\
  fzn_max_increasing_slope(slope, array1d(x));

/** @group catalog.slopes
  Returns the \a slope for which max_increasing_slope holds.
*/
function var int: max_increasing_slope(array[int] of var int: x) :: promise_total =
  let {
    var catalog_slopes(array1d(x), 1): slope;
    constraint max_increasing_slope(slope, x);
  } in slope;

function int: max_increasing_slope(array[int] of int: x) =
  let { constraint catalog_check_length("max_increasing_slope", "VARIABLES", length(x), 1) } in
  catalog_max_or(catalog_rise_sizes(array1d(x)), 0);

test max_increasing_slope(int: slope, array[int] of int: x) = slope = max_increasing_slope(x);

predicate fzn_max_increasing_slope_reif(var int: slope, array[int] of var int: x, var bool: b) =
  b <-> slope = max_increasing_slope(x);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_max_increasing_slope(var int: slope, array[int] of var int: x) =
  if catalog_linear(x) then catalog_linear_slope(slope, x, 1)
  else slope = max(catalog_rise_amounts(x, 1)) endif;
