include "catalog/longest_increasing_sequence.mzn";
include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.slopes
  \a size is the largest total fall over a stretch of \a x that never rises.

  Edge cases: It is a difference in value, not a number of items, and 0 when \a x never falls.

  Also known as: size_longest_decreasing_sequence

  Words: largest total fall, drawdown, deepest descent, total ramp down, depth of a discharge

  Example: longest_decreasing_sequence(6, [4, 8, 7, 7, 5, 2, 6, 1])
  Marked: 2..6 (the stretch)
*/
predicate longest_decreasing_sequence(var int: size, array[int] of var int: x) =
  if length(x) = 0 then size = 0 else fzn_longest_decreasing_sequence(size, array1d(x)) endif;

/** @group catalog.slopes
  Returns the \a size for which longest_decreasing_sequence holds.
*/
function var int: longest_decreasing_sequence(array[int] of var int: x) :: promise_total =
  let {
    var catalog_gaps(x): size;
    constraint longest_decreasing_sequence(size, x);
  } in size;

function int: longest_decreasing_sequence(array[int] of int: x) = longest_increasing_sequence(catalog_negated(x));

test longest_decreasing_sequence(int: size, array[int] of int: x) = size = longest_decreasing_sequence(x);

predicate fzn_longest_decreasing_sequence_reif(var int: size, array[int] of var int: x, var bool: b) =
  b <-> size = longest_decreasing_sequence(x);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_longest_decreasing_sequence(var int: size, array[int] of var int: x) =
  size = max(catalog_climbs(x, -1));
