include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  The \a rows are in lexicographic order, and at least \a least of them are distinct.

  Edge cases: Equal rows may follow each other. It is false when \a least is negative.

  Restrictions: Rows are not empty.

  Also known as: ordered_atleast_nvectors, ordered_atleast_npoint, ordered_atleast_npoints

  Words: sorted rows, number of distinct rows, distinct tuples, symmetry breaking, variety, ordered_atleast_nvectors,
  ordered_atleast_npoint, ordered_atleast_npoints

  Example: ordered_atleast_nvector(2, [| 1, 4 | 1, 4 | 2, 0 | 2, 3 |])
*/
predicate ordered_atleast_nvector(var int: least, array[int, int] of var int: rows) =
  catalog_check_vectors("ordered_atleast_nvector", "VECTORS", rows, 0) /\ catalog_rows_ascend(rows) /\
  least >= 0 /\ least <= catalog_row_runs(rows);

test ordered_atleast_nvector(int: least, array[int, int] of int: rows) =
  catalog_check_vectors("ordered_atleast_nvector", "VECTORS", rows, 0) /\ catalog_rows_ascend(rows) /\
  least >= 0 /\ least <= catalog_row_runs(rows);
