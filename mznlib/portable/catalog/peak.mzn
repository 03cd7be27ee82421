include "catalog/support/fixed.mzn";

/** @group catalog.peaks
  \a n is the number of peaks in \a x. A peak is a rise, then any number of equal items, then a fall.

  Edge cases: Neither end of the sequence is a peak, and a flat one counts once.

  Words: number of peaks, count local maxima, spikes, charge cycles, energy

  Example: peak(2, [1, 4, 4, 2, 2, 3, 7, 5, 6])
  Marked: 2..3, 7 (the peaks)
*/
predicate peak(var int: n, array[int] of var int: x) =
  if length(x) = 0 then n = 0 else fzn_peak(n, array1d(x)) endif;

/** @group catalog.peaks
  Returns the \a n for which peak holds.
*/
function var int: peak(array[int] of var int: x) :: promise_total =
  let {
    var 0..max(0, length(x) - 1) div 2: n;
    constraint peak(n, x);
  } in n;

function int: peak(array[int] of int: x) = length(catalog_peak_spans(array1d(x)));

test peak(int: n, array[int] of int: x) = n = peak(x);

predicate fzn_peak_reif(var int: n, array[int] of var int: x, var bool: b) = b <-> n = peak(x);

% Decomposition
include "catalog/support/steps.mzn";

predicate fzn_peak(var int: n, array[int] of var int: x) =
  if catalog_linear(x) then n = catalog_linear_peaks(x)
  else catalog_count_steps(n, x, {7}, catalog_peaks(x, 1)) endif;
