include "catalog/support/vectors.mzn";

/** @group catalog.vectors
  The number of distinct \a rows stands in the relation \a relop to \a limit.

  Edge cases: The number is 0 when there is no row.

  Restrictions: Rows are not empty, and \a relop is "=", "!=", "<", "<=", ">" or ">=".

  Also known as: npoints

  Words: number of distinct rows, distinct tuples, distinct points, number of patterns, configurations, npoints

  Example: nvectors([| 1, 4 | 2, 4 | 1, 4 |], "<", 3)
*/
predicate nvectors(array[int, int] of var int: rows, string: relop, var int: limit) =
  catalog_check_vectors("nvectors", "VECTORS", rows, 0) /\ catalog_check_comparison("nvectors", "RELOP", relop) /\
  catalog_compare(catalog_distinct_rows(rows), catalog_code(relop), limit);

test nvectors(array[int, int] of int: rows, string: relop, int: limit) =
  catalog_check_vectors("nvectors", "VECTORS", rows, 0) /\ catalog_check_comparison("nvectors", "RELOP", relop) /\
  catalog_compare(catalog_distinct_rows(rows), catalog_code(relop), limit);
