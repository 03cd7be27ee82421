include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  The \a rows are in lexicographic order, and at most \a most of them are distinct.

  Edge cases: Equal rows may follow each other. The catalog's graph accepts some matrices with more distinct rows; its
  text and this predicate do not.

  Restrictions: Rows are not empty.

  Also known as: ordered_atmost_nvectors, ordered_atmost_npoint, ordered_atmost_npoints

  Words: sorted rows, number of distinct rows, limit the number of patterns, cutting patterns, symmetry breaking,
  ordered_atmost_nvectors, ordered_atmost_npoint, ordered_atmost_npoints

  Example: ordered_atmost_nvector(3, [| 1, 4 | 1, 4 | 2, 0 | 2, 0 |])
*/
predicate ordered_atmost_nvector(var int: most, array[int, int] of var int: rows) =
  catalog_check_vectors("ordered_atmost_nvector", "VECTORS", rows, 0) /\ catalog_rows_ascend(rows) /\
  most >= catalog_row_runs(rows);

test ordered_atmost_nvector(int: most, array[int, int] of int: rows) =
  catalog_check_vectors("ordered_atmost_nvector", "VECTORS", rows, 0) /\ catalog_rows_ascend(rows) /\
  most >= catalog_row_runs(rows);
