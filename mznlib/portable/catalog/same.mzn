include "catalog/support/arguments.mzn";
include "catalog/support/values.mzn";

/** @group catalog.pairs
  \a y is a rearrangement of \a x.

  Edge cases: Each value occurs equally often in both.

  Restrictions: \a x and \a y have the same length.

  Words: same multiset, rearrangement, anagram, permutation of another array, same values in any order

  Example: same([1, 4, 1, 2], [2, 1, 1, 4])
*/
predicate same(array[int] of var int: x, array[int] of var int: y) =
  catalog_check_same_length("same", length(x), length(y)) /\ catalog_covers(array1d(x), array1d(y));

test same(array[int] of int: x, array[int] of int: y) =
  catalog_check_same_length("same", length(x), length(y)) /\ sort(array1d(x)) = sort(array1d(y));
