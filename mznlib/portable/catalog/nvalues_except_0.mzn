include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  The number of distinct values of \a x other than 0 stands in the relation \a ctr to \a limit.

  Edge cases: An array of zeros has no such value.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: different shift types apart from days off, vehicles used, ignore idle, limit the variety

  Example: nvalues_except_0([4, 0, 9, 4], "=", 2)
*/
predicate nvalues_except_0(array[int] of var int: x, string: ctr, var int: limit) =
  catalog_check_comparison("nvalues_except_0", "RELOP", ctr) /\
  catalog_compare(catalog_value_count([0] ++ array1d(x)) - 1, catalog_code(ctr), limit);

test nvalues_except_0(array[int] of int: x, string: ctr, int: limit) =
  catalog_check_comparison("nvalues_except_0", "RELOP", ctr) /\
  catalog_compare(catalog_value_count([0] ++ array1d(x)) - 1, catalog_code(ctr), limit);
