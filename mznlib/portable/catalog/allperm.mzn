include "catalog/support/sorting_network.mzn";
include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  The first of the \a rows is lexicographically at most every rearrangement of every other row.

  Edge cases: The first row is taken as it stands, and need not be sorted. It holds for one row, and is false for
  none.

  Restrictions: Rows are not empty.

  Also known as: all_perm, all_permutations

  Words: symmetry breaking, matrix symmetry, interchangeable rows and columns, lexicographic order, all_perm,
  all_permutations

  Example: allperm([| 1, 5, 2 | 4, 2, 3 | 6, 7, 1 |])
*/
predicate allperm(array[int, int] of var int: rows) =
  catalog_check_vectors("allperm", "MATRIX", rows, 0) /\ length(rows) > 0 /\
  forall(r in index_set_1of2(rows) where r - 1 in index_set_1of2(rows))(
    catalog_not_after(catalog_vector(rows, min(index_set_1of2(rows))), catalog_ascending(catalog_vector(rows, r))));

test allperm(array[int, int] of int: rows) =
  catalog_check_vectors("allperm", "MATRIX", rows, 0) /\ length(rows) > 0 /\
  forall(r in index_set_1of2(rows) where r - 1 in index_set_1of2(rows))(
    catalog_not_after(catalog_vector(rows, min(index_set_1of2(rows))), catalog_ascending(catalog_vector(rows, r))));
