include "catalog/support/values.mzn";

/** @group catalog.groups
  \a size is the length of the longest prefix of \a x whose items are distinct.

  Edge cases: It is 0 for an empty array.

  Also known as: size_maximal_starting_sequence_alldiff, size_maximal_starting_sequence_alldistinct,
  size_maximal_starting_sequence_alldifferent

  Words: longest prefix without repetition, time until the first repeat

  Example: size_max_starting_seq_alldifferent(3, [4, 1, 6, 1, 2, 3])
  Marked: 1..3 (the prefix)
*/
predicate size_max_starting_seq_alldifferent(var int: size, array[int] of var int: x) =
  size = size_max_starting_seq_alldifferent(x);

/** @group catalog.groups
  Returns the \a size for which size_max_starting_seq_alldifferent holds.
*/
function var int: size_max_starting_seq_alldifferent(array[int] of var int: x) :: promise_total =
  let {
    var min(1, length(x))..length(x): size =
      if length(x) = 0 then 0 else sum(at in catalog_last_repeats(array1d(x)))(at = 0) endif;
  } in size;

function int: size_max_starting_seq_alldifferent(array[int] of int: x) =
  let { array[int] of int: xs = array1d(x) } in
  min([length(xs)] ++ [i - 1 | i in index_set(xs) where exists(j in 1..i - 1)(xs[j] = xs[i])]);

test size_max_starting_seq_alldifferent(int: size, array[int] of int: x) =
  size = size_max_starting_seq_alldifferent(x);
