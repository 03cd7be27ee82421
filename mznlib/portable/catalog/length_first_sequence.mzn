/** @group catalog.groups
  \a size is the number of equal items that \a x starts with.

  Edge cases: It is 0 for an empty array.

  Words: length of the first run, initial run, opening block, how long the initial state lasts, carry over from the
  previous period

  Example: length_first_sequence(3, [4, 4, 4, 1, 4, 6])
  Marked: 1..3 (the stretch)
*/
predicate length_first_sequence(var int: size, array[int] of var int: x) =
  if length(x) = 0 then size = 0 else fzn_length_first_sequence(size, array1d(x)) endif;

/** @group catalog.groups
  Returns the \a size for which length_first_sequence holds.
*/
function var int: length_first_sequence(array[int] of var int: x) :: promise_total =
  let {
    var min(1, length(x))..length(x): size;
    constraint length_first_sequence(size, x);
  } in size;

function int: length_first_sequence(array[int] of int: x) =
  let { array[int] of int: xs = array1d(x) } in
  min([length(xs)] ++ [i - 1 | i in 2..length(xs) where xs[i] != xs[1]]);

test length_first_sequence(int: size, array[int] of int: x) = size = length_first_sequence(x);

predicate fzn_length_first_sequence_reif(var int: size, array[int] of var int: x, var bool: b) =
  b <-> size = length_first_sequence(x);

% Decomposition
include "catalog/support/steps.mzn";

predicate fzn_length_first_sequence(var int: size, array[int] of var int: x) = catalog_first_run(size, x);
