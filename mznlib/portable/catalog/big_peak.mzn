include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.peaks
  \a n is the number of peaks of \a x that stand out by more than \a tolerance on both sides. Smaller wobbles
  neither count nor split a peak.

  Edge cases: With \a tolerance 0 it is peak. Two equally high peaks with only a wobble between them count as
  one, as in the catalog's automaton, although its text counts both.

  Restrictions: \a tolerance is at least 0.

  Words: significant peaks, prominence, ignore noise, hysteresis, peaks above a threshold, spikes, energy

  Example: big_peak(2, [1, 5, 4, 6, 2, 3, 2, 8, 3], 1)
  Marked: 4, 8 (the big peaks)
*/
predicate big_peak(var int: n, array[int] of var int: x, int: tolerance) =
  catalog_check_at_least("big_peak", "TOLERANCE", tolerance, 0) /\
  if length(x) = 0 then n = 0 else fzn_big_peak(n, array1d(x), tolerance) endif;

/** @group catalog.peaks
  Returns the \a n for which big_peak holds.
*/
function var int: big_peak(array[int] of var int: x, int: tolerance) :: promise_total =
  let {
    var 0..max(0, length(x) - 1) div 2: n;
    constraint big_peak(n, x, tolerance);
  } in n;

function int: big_peak(array[int] of int: x, int: tolerance) =
  let { constraint catalog_check_at_least("big_peak", "TOLERANCE", tolerance, 0) } in
  catalog_big_peak_count(array1d(x), tolerance);

test big_peak(int: n, array[int] of int: x, int: tolerance) = n = big_peak(x, tolerance);

predicate fzn_big_peak_reif(var int: n, array[int] of var int: x, int: tolerance, var bool: b) =
  b <-> n = big_peak(x, tolerance);

% Decomposition
include "catalog/support/counters.mzn";
include "catalog/support/shapes.mzn";

predicate fzn_big_peak(var int: n, array[int] of var int: x, int: tolerance) =
  n = catalog_running_count(catalog_big_peaks(x, 1, tolerance))[length(x)];
