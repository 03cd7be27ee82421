include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  At least \a least of the \a rows are distinct.

  Edge cases: It is false when \a least is negative.

  Restrictions: Rows are not empty.

  Words: number of distinct rows, distinct tuples, distinct points, variety, diversity, minimum number of patterns

  Example: atleast_nvector(2, [| 1, 4 | 2, 4 | 1, 4 | 4, 1 |])
*/
predicate atleast_nvector(var int: least, array[int, int] of var int: rows) =
  catalog_check_vectors("atleast_nvector", "VECTORS", rows, 0) /\ least >= 0 /\ least <= catalog_distinct_rows(rows);

test atleast_nvector(int: least, array[int, int] of int: rows) =
  catalog_check_vectors("atleast_nvector", "VECTORS", rows, 0) /\ least >= 0 /\ least <= catalog_distinct_rows(rows);
