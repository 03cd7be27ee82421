include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.slopes
  \a slope is the largest fall from one item of \a x to the next.

  Edge cases: It is 0 when \a x never falls, and never negative.

  Restrictions: \a x is not empty.

  Words: ramp, ramp down, ramp rate, ramp limit, maximum decrease in one step, steepest fall, rate of change, maximum
  change between consecutive periods, gradient, deceleration, energy, production, gradual decrease, maximum jump,
  maximum step size, maximum difference between neighbours

  Example: max_decreasing_slope(5, [4, 8, 7, 7, 5, 2, 6, 1])
  Marked: 7..8 (the largest fall)
*/
predicate max_decreasing_slope(var int: slope, array[int] of var int: x) =
  catalog_check_length("max_decreasing_slope", "VARIABLES", length(x), 1) /\
  fzn_max_decreasing_slope(slope, array1d(x));

/** @group catalog.slopes
  Returns the \a slope for which max_decreasing_slope holds.
*/
function var int: max_decreasing_slope(array[int] of var int: x) :: promise_total =
  let {
    var catalog_slopes(array1d(x), -1): slope;
    constraint max_decreasing_slope(slope, x);
  } in slope;

function int: max_decreasing_slope(array[int] of int: x) =
  let { constraint catalog_check_length("max_decreasing_slope", "VARIABLES", length(x), 1) } in
  catalog_max_or(catalog_rise_sizes(catalog_negated(x)), 0);

test max_decreasing_slope(int: slope, array[int] of int: x) = slope = max_decreasing_slope(x);

predicate fzn_max_decreasing_slope_reif(var int: slope, array[int] of var int: x, var bool: b) =
  b <-> slope = max_decreasing_slope(x);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_max_decreasing_slope(var int: slope, array[int] of var int: x) =
  if catalog_linear(x) then catalog_linear_slope(slope, x, -1)
  else slope = max(catalog_rise_amounts(x, -1)) endif;
