include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.peaks
  \a n is the number of valleys of \a x that stand out by more than \a tolerance on both sides. Smaller wobbles
  neither count nor split a valley.

  Edge cases: With \a tolerance 0 it is valley. Two equally deep valleys with only a wobble between them count
  as one, as in the catalog's automaton, although its text counts both.

  Restrictions: \a tolerance is at least 0.

  Words: significant valleys, deep dips, ignore noise, hysteresis, deep discharge cycles, energy

  Example: big_valley(2, [8, 4, 5, 3, 7, 6, 7, 1, 6], 1)
  Marked: 4, 8 (the big valleys)
*/
predicate big_valley(var int: n, array[int] of var int: x, int: tolerance) =
  catalog_check_at_least("big_valley", "TOLERANCE", tolerance, 0) /\
  if length(x) = 0 then n = 0 else fzn_big_valley(n, array1d(x), tolerance) endif;

/** @group catalog.peaks
  Returns the \a n for which big_valley holds.
*/
function var int: big_valley(array[int] of var int: x, int: tolerance) :: promise_total =
  let {
    var 0..max(0, length(x) - 1) div 2: n;
    constraint big_valley(n, x, tolerance);
  } in n;

function int: big_valley(array[int] of int: x, int: tolerance) =
  let { constraint catalog_check_at_least("big_valley", "TOLERANCE", tolerance, 0) } in
  catalog_big_peak_count(catalog_negated(x), tolerance);

test big_valley(int: n, array[int] of int: x, int: tolerance) = n = big_valley(x, tolerance);

predicate fzn_big_valley_reif(var int: n, array[int] of var int: x, int: tolerance, var bool: b) =
  b <-> n = big_valley(x, tolerance);

% Decomposition
include "catalog/support/counters.mzn";
include "catalog/support/shapes.mzn";

predicate fzn_big_valley(var int: n, array[int] of var int: x, int: tolerance) =
  n = catalog_running_count(catalog_big_peaks(x, -1, tolerance))[length(x)];
