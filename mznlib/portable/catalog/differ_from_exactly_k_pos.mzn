include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  \a x and \a y differ at exactly \a k places.

  Edge cases: Places are counted from the start of each array, whatever its index set.

  Restrictions: \a x and \a y have the same length and are not empty, and \a k is between 0 and that length.

  Words: Hamming distance, number of differences, number of changes to a plan, mismatches, rescheduling, minimal
  perturbation

  Example: differ_from_exactly_k_pos(2, [1, 4, 2, 8], [1, 5, 2, 9])
*/
predicate differ_from_exactly_k_pos(int: k, array[int] of var int: x, array[int] of var int: y) =
  catalog_check_differ_from_exactly_k_pos(k, x, y) /\
  catalog_hamming(x, y) = k;

test differ_from_exactly_k_pos(int: k, array[int] of int: x, array[int] of int: y) =
  catalog_check_differ_from_exactly_k_pos(k, x, y) /\
  catalog_hamming(x, y) = k;

/** @group catalog.vectors
  Returns the \a k for which differ_from_exactly_k_pos holds.
*/
function var int: differ_from_exactly_k_pos(array[int] of var int: x, array[int] of var int: y) :: promise_total =
  let { constraint catalog_check_two_vectors("differ_from_exactly_k_pos", x, y) } in catalog_hamming(x, y);

function int: differ_from_exactly_k_pos(array[int] of int: x, array[int] of int: y) =
  let { constraint catalog_check_two_vectors("differ_from_exactly_k_pos", x, y) } in catalog_hamming(x, y);

test catalog_check_differ_from_exactly_k_pos(int: k, array[int] of var int: x, array[int] of var int: y) =
  catalog_check_two_vectors("differ_from_exactly_k_pos", x, y) /\
  catalog_check_between("differ_from_exactly_k_pos", "K", k, 0, length(x));
