include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.slopes
  \a slope is the smallest fall from one item of \a x to the next.

  Edge cases: Equal neighbours are not a fall. It is 0 when \a x never falls.

  Restrictions: \a x is not empty.

  Words: minimum ramp down, minimum step size, smallest decrease, no tiny adjustments

  Example: min_decreasing_slope(1, [4, 8, 7, 7, 5, 2, 6, 1])
  Marked: 2..3 (the smallest fall)
*/
predicate min_decreasing_slope(var int: slope, array[int] of var int: x) =
  catalog_check_length("min_decreasing_slope", "VARIABLES", length(x), 1) /\
  fzn_min_decreasing_slope(slope, array1d(x));

/** @group catalog.slopes
  Returns the \a slope for which min_decreasing_slope holds.
*/
function var int: min_decreasing_slope(array[int] of var int: x) :: promise_total =
  let {
    var catalog_slopes(array1d(x), -1): slope;
    constraint min_decreasing_slope(slope, x);
  } in slope;

function int: min_decreasing_slope(array[int] of int: x) =
  let { constraint catalog_check_length("min_decreasing_slope", "VARIABLES", length(x), 1) } in
  catalog_min_or(catalog_rise_sizes(catalog_negated(x)), 0);

test min_decreasing_slope(int: slope, array[int] of int: x) = slope = min_decreasing_slope(x);

predicate fzn_min_decreasing_slope_reif(var int: slope, array[int] of var int: x, var bool: b) =
  b <-> slope = min_decreasing_slope(x);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_min_decreasing_slope(var int: slope, array[int] of var int: x) = catalog_least_rise(slope, x, -1);
