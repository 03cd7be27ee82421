include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  At most \a most of the \a rows are distinct.

  Edge cases: \a most may exceed the number of rows.

  Restrictions: Rows are not empty.

  Words: number of distinct rows, distinct tuples, limit the number of patterns, cutting patterns, shift patterns,
  standardisation

  Example: atmost_nvector(3, [| 1, 4 | 2, 4 | 1, 4 | 2, 4 |])
*/
predicate atmost_nvector(var int: most, array[int, int] of var int: rows) =
  catalog_check_vectors("atmost_nvector", "VECTORS", rows, 0) /\ most >= catalog_distinct_rows(rows);

test atmost_nvector(int: most, array[int, int] of int: rows) =
  catalog_check_vectors("atmost_nvector", "VECTORS", rows, 0) /\ most >= catalog_distinct_rows(rows);
