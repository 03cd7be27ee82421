include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  \a x and \a y differ at \a k places or more.

  Edge cases: Places are counted from the start of each array, whatever its index set.

  Restrictions: \a x and \a y have the same length and are not empty, and \a k is between 0 and that length.

  Words: Hamming distance, minimum distance, diverse solutions, different from the last plan, at least k changes

  Example: differ_from_at_least_k_pos(2, [1, 4, 2, 8], [1, 5, 3, 9])
*/
predicate differ_from_at_least_k_pos(int: k, array[int] of var int: x, array[int] of var int: y) =
  catalog_check_differ_from_at_least_k_pos(k, x, y) /\
  catalog_hamming(x, y) >= k;

test differ_from_at_least_k_pos(int: k, array[int] of int: x, array[int] of int: y) =
  catalog_check_differ_from_at_least_k_pos(k, x, y) /\
  catalog_hamming(x, y) >= k;

test catalog_check_differ_from_at_least_k_pos(int: k, array[int] of var int: x, array[int] of var int: y) =
  catalog_check_two_vectors("differ_from_at_least_k_pos", x, y) /\
  catalog_check_between("differ_from_at_least_k_pos", "K", k, 0, length(x));
