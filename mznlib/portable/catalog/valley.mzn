include "catalog/support/fixed.mzn";

/** @group catalog.peaks
  \a n is the number of valleys in \a x. A valley is a fall, then any number of equal items, then a rise.

  Edge cases: Neither end of the sequence is a valley, and a flat one counts once.

  Words: number of valleys, count local minima, dips, discharge cycles, energy

  Example: valley(2, [8, 5, 5, 7, 7, 6, 2, 4, 3])
  Marked: 2..3, 7 (the valleys)
*/
predicate valley(var int: n, array[int] of var int: x) =
  if length(x) = 0 then n = 0 else fzn_valley(n, array1d(x)) endif;

/** @group catalog.peaks
  Returns the \a n for which valley holds.
*/
function var int: valley(array[int] of var int: x) :: promise_total =
  let {
    var 0..max(0, length(x) - 1) div 2: n;
    constraint valley(n, x);
  } in n;

function int: valley(array[int] of int: x) = length(catalog_peak_spans(catalog_negated(x)));

test valley(int: n, array[int] of int: x) = n = valley(x);

predicate fzn_valley_reif(var int: n, array[int] of var int: x, var bool: b) = b <-> n = valley(x);

% Decomposition
include "catalog/support/steps.mzn";

predicate fzn_valley(var int: n, array[int] of var int: x) =
  if catalog_linear(x) then n = catalog_linear_valleys(x)
  else catalog_count_steps(n, x, {1}, catalog_peaks(x, -1)) endif;
