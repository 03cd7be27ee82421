include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  \a n is the number of distinct \a rows.

  Edge cases: It is 0 when there is no row.

  Restrictions: Rows are not empty.

  Also known as: nvectors, npoint, npoints

  Words: number of distinct rows, distinct tuples, distinct points, number of patterns, cutting patterns, shift
  patterns, configurations, nvectors, npoint, npoints

  Example: nvector(3, [| 1, 4 | 2, 4 | 1, 4 | 4, 1 |])
*/
predicate nvector(var int: n, array[int, int] of var int: rows) = n = nvector(rows);

test nvector(int: n, array[int, int] of int: rows) = n = nvector(rows);

/** @group catalog.vectors
  Returns the \a n for which nvector holds.
*/
function var int: nvector(array[int, int] of var int: rows) :: promise_total =
  let { constraint catalog_check_vectors("nvector", "VECTORS", rows, 0) } in catalog_distinct_rows(rows);

function int: nvector(array[int, int] of int: rows) =
  let { constraint catalog_check_vectors("nvector", "VECTORS", rows, 0) } in catalog_distinct_rows(rows);
