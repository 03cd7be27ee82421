include "catalog/support/arguments.mzn";
include "catalog/support/values.mzn";

/** @group catalog.counting
  The number of items of \a x in \a values stands in the relation \a relop to \a limit.

  Restrictions: \a relop is "=", "!=", "<", "<=", ">" or ">=".

  Words: count items in a set, number of occurrences, how many shifts of some types, tally

  Example: counts({1, 6}, [1, 6, 3, 6], ">", 2)
*/
predicate counts(set of int: values, array[int] of var int: x, string: relop, var int: limit) =
  catalog_check_comparison("counts", "RELOP", relop) /\
  catalog_compare(catalog_among(array1d(x), values), catalog_code(relop), limit);

test counts(set of int: values, array[int] of int: x, string: relop, int: limit) =
  catalog_check_comparison("counts", "RELOP", relop) /\
  catalog_compare(sum(v in x)(v in values), catalog_code(relop), limit);
