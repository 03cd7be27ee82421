include "catalog/support/fixed.mzn";

/** @group catalog.widths
  \a width is the width of the narrowest valley of \a x: the number of items strictly between the start of its
  first fall and the end of its last rise.

  Edge cases: It is 0 when there is no valley, at any length. Level ground after the last rise is left out. To
  say that every valley is at least 4 wide, give \a width the domain {0} union 4..length(x).

  Also known as: min_base_valley

  Words: narrowest valley, minimum valley duration, no short dips, wide valleys, energy, time between two peaks

  Example: min_width_valley(3, [8, 6, 4, 3, 5, 7, 7, 4, 2, 2, 6, 6])
  Marked: 8..10 (the narrowest valley)
*/
predicate min_width_valley(var int: width, array[int] of var int: x) =
  if length(x) = 0 then width = 0 else fzn_min_width_valley(width, array1d(x)) endif;

/** @group catalog.widths
  Returns the \a width for which min_width_valley holds.
*/
function var int: min_width_valley(array[int] of var int: x) :: promise_total =
  let {
    var 0..max(0, length(x) - 2): width;
    constraint min_width_valley(width, x);
  } in width;

function int: min_width_valley(array[int] of int: x) =
  catalog_min_or([card(span) - 2 | span in catalog_peak_spans(catalog_negated(x))], 0);

test min_width_valley(int: width, array[int] of int: x) = width = min_width_valley(x);

predicate fzn_min_width_valley_reif(var int: width, array[int] of var int: x, var bool: b) =
  b <-> width = min_width_valley(x);

% Decomposition
include "catalog/support/widths.mzn";

predicate fzn_min_width_valley(var int: width, array[int] of var int: x) = catalog_least_width(width, x, -1);
