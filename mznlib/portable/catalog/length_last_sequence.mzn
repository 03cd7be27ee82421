/** @group catalog.groups
  \a size is the number of equal items that \a x ends with.

  Edge cases: It is 0 for an empty array.

  Words: length of the last run, final run, closing block, trailing equal items, carry over to the next period

  Example: length_last_sequence(3, [6, 4, 1, 4, 4, 4])
  Marked: 4..6 (the stretch)
*/
predicate length_last_sequence(var int: size, array[int] of var int: x) =
  if length(x) = 0 then size = 0 else fzn_length_last_sequence(size, array1d(x)) endif;

/** @group catalog.groups
  Returns the \a size for which length_last_sequence holds.
*/
function var int: length_last_sequence(array[int] of var int: x) :: promise_total =
  let {
    var min(1, length(x))..length(x): size;
    constraint length_last_sequence(size, x);
  } in size;

function int: length_last_sequence(array[int] of int: x) =
  let { array[int] of int: xs = array1d(x) } in
  min([length(xs)] ++ [length(xs) - i | i in index_set(xs) where xs[i] != xs[length(xs)]]);

test length_last_sequence(int: size, array[int] of int: x) = size = length_last_sequence(x);

predicate fzn_length_last_sequence_reif(var int: size, array[int] of var int: x, var bool: b) =
  b <-> size = length_last_sequence(x);

% Decomposition
include "catalog/support/steps.mzn";

predicate fzn_length_last_sequence(var int: size, array[int] of var int: x) =
  catalog_first_run(size, reverse(x));
