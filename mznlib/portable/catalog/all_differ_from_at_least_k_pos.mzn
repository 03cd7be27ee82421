include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  Any two of the \a rows differ in at least \a k columns.

  Edge cases: It holds when there are fewer than two rows.

  Restrictions: Rows are not empty, and \a k is between 0 and their length.

  Words: Hamming distance, minimum distance, error-correcting code, diverse solutions, different rosters, dissimilar
  rows

  Example: all_differ_from_at_least_k_pos(2, [| 1, 1, 1 | 1, 2, 3 | 4, 2, 1 |])
*/
predicate all_differ_from_at_least_k_pos(int: k, array[int, int] of var int: rows) =
  catalog_check_row_distance("all_differ_from_at_least_k_pos", k, rows) /\
  forall(distance in catalog_row_distances(rows))(distance >= k);

test all_differ_from_at_least_k_pos(int: k, array[int, int] of int: rows) =
  catalog_check_row_distance("all_differ_from_at_least_k_pos", k, rows) /\
  forall(distance in catalog_row_distances(rows))(distance >= k);
