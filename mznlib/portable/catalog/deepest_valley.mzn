include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.levels
  \a depth is the value at the bottom of the deepest valley of \a x.

  Edge cases: It is 1000000 when there is no valley. When there is one it is the true value, even beyond that.

  Words: lowest valley, lowest local minimum, depth of discharge, lowest stock level, energy

  Example: deepest_valley(3, [1, 7, 5, 8, 3, 3, 6, 0])
  Marked: 5..6 (the deepest valley)
*/
predicate deepest_valley(var int: depth, array[int] of var int: x) =
  if length(x) = 0 then depth = 1000000 else fzn_deepest_valley(depth, array1d(x)) endif;

/** @group catalog.levels
  Returns the \a depth for which deepest_valley holds.
*/
function var int: deepest_valley(array[int] of var int: x) :: promise_total =
  let {
    var catalog_heights(x, -1): depth;
    constraint deepest_valley(depth, x);
  } in depth;

function int: deepest_valley(array[int] of int: x) =
  -catalog_max_or(catalog_peak_heights(catalog_negated(x)), -1000000);

test deepest_valley(int: depth, array[int] of int: x) = depth = deepest_valley(x);

predicate fzn_deepest_valley_reif(var int: depth, array[int] of var int: x, var bool: b) =
  b <-> depth = deepest_valley(x);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_deepest_valley(var int: depth, array[int] of var int: x) =
  depth = catalog_reported([max(catalog_peak_levels(x, -1))], x, -1)[1];
