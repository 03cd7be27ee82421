include "catalog/support/fixed.mzn";

/** @group catalog.widths
  \a width is the width of the narrowest peak of \a x: the number of items strictly between the start of its
  first rise and the end of its last fall.

  Edge cases: It is 0 when there is no peak, at any length. Level ground after the last fall is left out. To say
  that every peak is at least 4 wide, give \a width the domain {0} union 4..length(x).

  Synonym: min_base_peak

  Words: narrowest peak, minimum peak duration, no short spikes, wide peaks, energy

  Example: min_width_peak(3, [1, 3, 5, 6, 4, 2, 2, 5, 7, 7, 3, 3])
  Marked: 8..10 (the narrowest peak)
*/
predicate min_width_peak(var int: width, array[int] of var int: x) =
  if length(x) = 0 then width = 0 else fzn_min_width_peak(width, array1d(x)) endif;

/** @group catalog.widths
  Returns the \a width for which min_width_peak holds.
*/
function var int: min_width_peak(array[int] of var int: x) :: promise_total =
  let {
    var 0..max(0, length(x) - 2): width;
    constraint min_width_peak(width, x);
  } in width;

function int: min_width_peak(array[int] of int: x) =
  catalog_min_or([card(span) - 2 | span in catalog_peak_spans(array1d(x))], 0);

test min_width_peak(int: width, array[int] of int: x) = width = min_width_peak(x);

predicate fzn_min_width_peak_reif(var int: width, array[int] of var int: x, var bool: b) =
  b <-> width = min_width_peak(x);

/** @group catalog.widths
  Another name for min_width_peak.
*/
predicate min_base_peak(var int: width, array[int] of var int: x) = min_width_peak(width, x);

function var int: min_base_peak(array[int] of var int: x) = min_width_peak(x);

function int: min_base_peak(array[int] of int: x) = min_width_peak(x);

test min_base_peak(int: width, array[int] of int: x) = min_width_peak(width, x);

% Decomposition
include "catalog/support/widths.mzn";

predicate fzn_min_width_peak(var int: width, array[int] of var int: x) = catalog_least_width(width, x, 1);
