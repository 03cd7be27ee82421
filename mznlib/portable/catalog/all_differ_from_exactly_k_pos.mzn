include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  Any two of the \a rows differ in exactly \a k columns.

  Edge cases: With fewer than two rows it holds only when \a k is 0, as the catalog's text says. Its checker takes any
  \a k there.

  Restrictions: Rows are not empty, and \a k is between 0 and their length.

  Words: Hamming distance, equidistant code, equidistant rows, permutation array, block design

  Example: all_differ_from_exactly_k_pos(2, [| 1, 0, 0 | 0, 1, 0 | 0, 0, 1 |])
*/
predicate all_differ_from_exactly_k_pos(int: k, array[int, int] of var int: rows) =
  catalog_check_row_distance("all_differ_from_exactly_k_pos", k, rows) /\
  if card(index_set_1of2(rows)) < 2 then k = 0 else forall(distance in catalog_row_distances(rows))(distance = k) endif;

test all_differ_from_exactly_k_pos(int: k, array[int, int] of int: rows) =
  catalog_check_row_distance("all_differ_from_exactly_k_pos", k, rows) /\
  if card(index_set_1of2(rows)) < 2 then k = 0 else forall(distance in catalog_row_distances(rows))(distance = k) endif;
