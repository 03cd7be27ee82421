include "all_different.mzn";

/** @group catalog.distinct
  \a x is a Golomb ruler: it is strictly increasing from 0 or more, and all differences between two of its items
  are distinct.

  Edge cases: The first item need not be 0.

  Words: Golomb ruler, distinct differences, distinct distances

  Example: golomb([0, 1, 4, 9, 11])
*/
predicate golomb(array[int] of var int: x) =
  let { array[int] of var int: xs = array1d(x) } in
  forall(v in xs)(v >= 0) /\ forall(i in 2..length(xs))(xs[i - 1] < xs[i]) /\
  all_different([xs[j] - xs[i] | i, j in index_set(xs) where i < j]);

test golomb(array[int] of int: x) =
  let { array[int] of int: xs = array1d(x) } in
  forall(v in xs)(v >= 0) /\ forall(i in 2..length(xs))(xs[i - 1] < xs[i]) /\
  2 * card({xs[j] - xs[i] | i, j in index_set(xs) where i < j}) = length(xs) * (length(xs) - 1);
