include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.levels
  \a height is the value at the top of the highest peak of \a x.

  Edge cases: It is -1000000 when there is no peak. When there is one it is the true value, even beyond that.

  Words: maximum peak height, peak load, peak shaving, peak demand, highest local maximum, energy

  Example: highest_peak(6, [8, 2, 4, 1, 6, 6, 3, 9])
  Marked: 5..6 (the highest peak)
*/
predicate highest_peak(var int: height, array[int] of var int: x) =
  if length(x) = 0 then height = -1000000 else fzn_highest_peak(height, array1d(x)) endif;

/** @group catalog.levels
  Returns the \a height for which highest_peak holds.
*/
function var int: highest_peak(array[int] of var int: x) :: promise_total =
  let {
    var catalog_heights(x, 1): height;
    constraint highest_peak(height, x);
  } in height;

function int: highest_peak(array[int] of int: x) = catalog_max_or(catalog_peak_heights(array1d(x)), -1000000);

test highest_peak(int: height, array[int] of int: x) = height = highest_peak(x);

predicate fzn_highest_peak_reif(var int: height, array[int] of var int: x, var bool: b) =
  b <-> height = highest_peak(x);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_highest_peak(var int: height, array[int] of var int: x) =
  height = catalog_reported([max(catalog_peak_levels(x, 1))], x, 1)[1];
