include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.slopes
  \a slope is the smallest rise from one item of \a x to the next.

  Edge cases: Equal neighbours are not a rise. It is 0 when \a x never rises.

  Restrictions: \a x is not empty.

  Words: minimum ramp up, minimum step size, smallest increase, no tiny adjustments

  Example: min_increasing_slope(1, [5, 1, 2, 2, 4, 7, 3, 8])
  Marked: 2..3 (the smallest rise)
*/
predicate min_increasing_slope(var int: slope, array[int] of var int: x) =
  catalog_check_length("min_increasing_slope", "VARIABLES", length(x), 1) /\
  fzn_min_increasing_slope(slope, array1d(x));

/** @group catalog.slopes
  Returns the \a slope for which min_increasing_slope holds.
*/
function var int: min_increasing_slope(array[int] of var int: x) :: promise_total =
  let {
    var catalog_slopes(array1d(x), 1): slope;
    constraint min_increasing_slope(slope, x);
  } in slope;

function int: min_increasing_slope(array[int] of int: x) =
  let { constraint catalog_check_length("min_increasing_slope", "VARIABLES", length(x), 1) } in
  catalog_min_or(catalog_rise_sizes(array1d(x)), 0);

test min_increasing_slope(int: slope, array[int] of int: x) = slope = min_increasing_slope(x);

predicate fzn_min_increasing_slope_reif(var int: slope, array[int] of var int: x, var bool: b) =
  b <-> slope = min_increasing_slope(x);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_min_increasing_slope(var int: slope, array[int] of var int: x) = catalog_least_rise(slope, x, 1);
