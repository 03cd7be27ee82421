include "catalog/support/arguments.mzn";

/** @group catalog.distinct
  Some two items of \a x are equal.

  Restrictions: \a x has at least two items.

  Also known as: some_eq, not_alldifferent, not_alldiff, not_alldistinct, not_distinct

  Words: duplicate, repeated value, collision, not all different

  Example: some_equal([4, 2, 1, 4])
*/
predicate some_equal(array[int] of var int: x) =
  catalog_check_length("some_equal", "VARIABLES", length(x), 2) /\
  let { array[int] of var int: xs = array1d(x) } in exists(i, j in index_set(xs) where i < j)(xs[i] = xs[j]);

test some_equal(array[int] of int: x) =
  catalog_check_length("some_equal", "VARIABLES", length(x), 2) /\ card({v | v in x}) < length(x);
