include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  The number of distinct values of \a x stands in the relation \a ctr to \a limit.

  Edge cases: An empty array has no value.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: number of different values, machines used, colours used, limit the variety

  Example: nvalues([4, 9, 4], "<=", 2)
*/
predicate nvalues(array[int] of var int: x, string: ctr, var int: limit) =
  catalog_check_comparison("nvalues", "RELOP", ctr) /\
  catalog_compare(catalog_value_count(array1d(x)), catalog_code(ctr), limit);

test nvalues(array[int] of int: x, string: ctr, int: limit) =
  catalog_check_comparison("nvalues", "RELOP", ctr) /\
  catalog_compare(catalog_value_count(array1d(x)), catalog_code(ctr), limit);
