include "catalog/support/sorting_network.mzn";
include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  Of any two \a rows, each sorted, one is the lower at some place and the other at another.

  Edge cases: It holds for a single row.

  Restrictions: There is a row, and rows are not empty.

  Also known as: all_incomparables

  Words: no dominance, Pareto front, no box fits in another, incomparable rectangles, nesting, antichain,
  all_incomparables

  Example: all_incomparable([| 9, 1 | 2, 7 | 5, 4 |])
*/
predicate all_incomparable(array[int, int] of var int: rows) =
  catalog_check_vectors("all_incomparable", "VECTORS", rows, 1) /\
  let {
    array[int, int] of var int: ordered = array2d(index_set_1of2(rows), index_set_2of2(rows),
      [v | r in index_set_1of2(rows), v in catalog_ascending(catalog_vector(rows, r))]);
  } in
  forall(r, s in index_set_1of2(rows) where r < s)(
    catalog_interlaced(catalog_vector(ordered, r), catalog_vector(ordered, s)));

test all_incomparable(array[int, int] of int: rows) =
  catalog_check_vectors("all_incomparable", "VECTORS", rows, 1) /\
  let {
    array[int, int] of int: ordered = array2d(index_set_1of2(rows), index_set_2of2(rows),
      [v | r in index_set_1of2(rows), v in catalog_ascending(catalog_vector(rows, r))]);
  } in
  forall(r, s in index_set_1of2(rows) where r < s)(
    catalog_interlaced(catalog_vector(ordered, r), catalog_vector(ordered, s)));
