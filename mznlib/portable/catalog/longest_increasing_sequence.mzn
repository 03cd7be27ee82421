include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.slopes
  \a size is the largest total rise over a stretch of \a x that never falls.

  Edge cases: It is a difference in value, not a number of items, and 0 when \a x never rises.

  Also known as: size_longest_increasing_sequence

  Words: largest total rise, biggest climb, total ramp up, size of a charge

  Example: longest_increasing_sequence(6, [5, 1, 2, 2, 4, 7, 3, 8])
  Marked: 2..6 (the stretch)
*/
predicate longest_increasing_sequence(var int: size, array[int] of var int: x) =
  if length(x) = 0 then size = 0 else fzn_longest_increasing_sequence(size, array1d(x)) endif;

/** @group catalog.slopes
  Returns the \a size for which longest_increasing_sequence holds.
*/
function var int: longest_increasing_sequence(array[int] of var int: x) :: promise_total =
  let {
    var catalog_gaps(x): size;
    constraint longest_increasing_sequence(size, x);
  } in size;

function int: longest_increasing_sequence(array[int] of int: x) =
  let { array[int] of int: xs = array1d(x) } in
  catalog_max_or([xs[max(leg)] - xs[min(leg)] | leg in catalog_legs(xs) where xs[max(leg)] > xs[min(leg)]], 0);

test longest_increasing_sequence(int: size, array[int] of int: x) = size = longest_increasing_sequence(x);

predicate fzn_longest_increasing_sequence_reif(var int: size, array[int] of var int: x, var bool: b) =
  b <-> size = longest_increasing_sequence(x);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_longest_increasing_sequence(var int: size, array[int] of var int: x) =
  size = max(catalog_climbs(x, 1));
