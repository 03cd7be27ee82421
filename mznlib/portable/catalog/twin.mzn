include "catalog/support/arguments.mzn";

/** @group catalog.distinct
  Two items of \a x are equal exactly where the matching items of \a y are.

  Edge cases: So each value of \a x goes with one value of \a y, and the other way round.

  Restrictions: \a x and \a y have the same length and are not empty.

  Words: one-to-one pairing, fixed partners, same driver same truck, relabelling, same grouping

  Example: twin([1, 4, 1], [7, 2, 7])
*/
predicate twin(array[int] of var int: x, array[int] of var int: y) =
  catalog_check_length("twin", "PAIRS", length(x), 1) /\ catalog_check_same_length("twin", length(x), length(y)) /\
  let { array[int] of var int: z = array1d(index_set(x), y) } in
  forall(i, j in index_set(x) where i < j)(x[i] = x[j] <-> z[i] = z[j]);

test twin(array[int] of int: x, array[int] of int: y) =
  catalog_check_length("twin", "PAIRS", length(x), 1) /\ catalog_check_same_length("twin", length(x), length(y)) /\
  let { array[int] of int: z = array1d(index_set(x), y) } in
  forall(i, j in index_set(x) where i < j)(x[i] = x[j] <-> z[i] = z[j]);
