include "catalog/support/inverses.mzn";

/** @group catalog.permutations
  \a succ less \a succ_offset and \a pred less \a pred_offset are inverse permutations: the first has j at index i
  exactly when the second has i at index j.

  Edge cases: Once the offsets are taken off, each array's values are indices of the other.

  Restrictions: \a succ and \a pred have the same length.

  Also known as: channel

  Words: inverse permutation, channelling, dual model, successor and predecessor, zero-based values, assignment,
  channel

  Example: inverse_offset(10, -1, [12, 13, 11], [2, 0, 1])
*/
predicate inverse_offset(int: succ_offset, int: pred_offset, array[int] of var int: succ, array[int] of var int: pred) =
  catalog_check_same_length("inverse_offset", length(succ), length(pred)) /\
  catalog_inverses(array1d(index_set(succ), [v - succ_offset | v in succ]),
    array1d(index_set(pred), [v - pred_offset | v in pred]));

test inverse_offset(int: succ_offset, int: pred_offset, array[int] of int: succ, array[int] of int: pred) =
  catalog_check_same_length("inverse_offset", length(succ), length(pred)) /\
  catalog_inverses(array1d(index_set(succ), [v - succ_offset | v in succ]),
    array1d(index_set(pred), [v - pred_offset | v in pred]));
