include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  The \a rows are in lexicographic order, and \a n of them are distinct.

  Edge cases: Equal rows may follow each other. \a n is 0 when there is no row.

  Restrictions: Rows are not empty.

  Also known as: ordered_nvectors, ordered_npoint, ordered_npoints

  Words: sorted rows, number of distinct rows, number of patterns, cutting patterns, symmetry breaking,
  ordered_nvectors, ordered_npoint, ordered_npoints

  Example: ordered_nvector(3, [| 1, 4 | 1, 4 | 2, 0 | 2, 3 |])
*/
predicate ordered_nvector(var int: n, array[int, int] of var int: rows) =
  catalog_check_vectors("ordered_nvector", "VECTORS", rows, 0) /\ catalog_rows_ascend(rows) /\
  n = catalog_row_runs(rows);

test ordered_nvector(int: n, array[int, int] of int: rows) =
  catalog_check_vectors("ordered_nvector", "VECTORS", rows, 0) /\ catalog_rows_ascend(rows) /\
  n = catalog_row_runs(rows);

/** @group catalog.vectors
  Returns the \a n for which ordered_nvector holds, and is undefined when the rows are out of order.
*/
function var int: ordered_nvector(array[int, int] of var int: rows) =
  let { var int: n = catalog_row_runs(rows); constraint ordered_nvector(n, rows) } in n;

function int: ordered_nvector(array[int, int] of int: rows) =
  let { int: n = catalog_row_runs(rows); constraint ordered_nvector(n, rows) } in n;
