include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  Any two of the \a rows differ in at most \a k columns.

  Edge cases: It holds when there are fewer than two rows.

  Restrictions: Rows are not empty, and \a k is between 0 and their length.

  Words: Hamming distance, maximum distance, similar rows, similar weeks, consistent schedules, few differences

  Example: all_differ_from_at_most_k_pos(1, [| 7, 1, 4 | 7, 2, 4 | 7, 1, 4 |])
*/
predicate all_differ_from_at_most_k_pos(int: k, array[int, int] of var int: rows) =
  catalog_check_row_distance("all_differ_from_at_most_k_pos", k, rows) /\
  forall(distance in catalog_row_distances(rows))(distance <= k);

test all_differ_from_at_most_k_pos(int: k, array[int, int] of int: rows) =
  catalog_check_row_distance("all_differ_from_at_most_k_pos", k, rows) /\
  forall(distance in catalog_row_distances(rows))(distance <= k);
