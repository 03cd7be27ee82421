include "catalog/size_max_starting_seq_alldifferent.mzn";
include "catalog/support/fixed.mzn";
include "catalog/support/values.mzn";

/** @group catalog.groups
  \a size is the length of the longest stretch of \a x whose items are distinct.

  Edge cases: It is 0 for an empty array.

  Also known as: size_maximal_sequence_alldiff, size_maximal_sequence_alldistinct,
  size_maximal_sequence_alldifferent

  Words: longest stretch without repetition, longest distinct run

  Example: size_max_seq_alldifferent(4, [4, 1, 6, 1, 2, 3])
  Marked: 3..6 (the stretch)
*/
predicate size_max_seq_alldifferent(var int: size, array[int] of var int: x) = size = size_max_seq_alldifferent(x);

/** @group catalog.groups
  Returns the \a size for which size_max_seq_alldifferent holds.
*/
function var int: size_max_seq_alldifferent(array[int] of var int: x) :: promise_total =
  let {
    var min(1, length(x))..length(x): size =
      if length(x) = 0 then 0
      else let { array[int] of var int: at = catalog_last_repeats(array1d(x)) } in max(i in 1..length(x))(i - at[i]) endif;
  } in size;

function int: size_max_seq_alldifferent(array[int] of int: x) =
  let { array[int] of int: xs = array1d(x) } in
  catalog_max_or(
    [size_max_starting_seq_alldifferent([xs[j] | j in i..length(xs)]) | i in index_set(xs)], 0);

test size_max_seq_alldifferent(int: size, array[int] of int: x) = size = size_max_seq_alldifferent(x);
