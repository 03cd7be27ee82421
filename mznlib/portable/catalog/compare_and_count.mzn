include "catalog/support/agreements.mzn";

/** @group catalog.counting
  The number of positions at which \a x stands in the relation \a item_ctr to \a y stands in the relation \a count_ctr
  to \a limit.

  Edge cases: It is false if \a limit is negative.

  Restrictions: \a x and \a y have the same length, and each comparison is "=", "!=", "<", "<=", ">" or ">=".

  Words: periods below demand, number of shortfalls, matches, changes from a plan, Hamming distance, exceedances,
  deviation from a previous schedule

  Example: compare_and_count([5, 2, 8], [4, 3, 9], "<", "<=", 2)
*/
predicate compare_and_count(
    array[int] of var int: x, array[int] of var int: y, string: item_ctr, string: count_ctr, var int: limit) =
  catalog_check_same_length("compare_and_count", length(x), length(y)) /\
  catalog_check_comparison("compare_and_count", "COMPARE", item_ctr) /\
  catalog_check_comparison("compare_and_count", "COUNT", count_ctr) /\ limit >= 0 /\
  catalog_compare(catalog_agreements(array1d(x), catalog_code(item_ctr), array1d(y)), catalog_code(count_ctr), limit);

test compare_and_count(
    array[int] of int: x, array[int] of int: y, string: item_ctr, string: count_ctr, int: limit) =
  catalog_check_same_length("compare_and_count", length(x), length(y)) /\
  catalog_check_comparison("compare_and_count", "COMPARE", item_ctr) /\
  catalog_check_comparison("compare_and_count", "COUNT", count_ctr) /\ limit >= 0 /\
  catalog_compare(catalog_agreements(array1d(x), catalog_code(item_ctr), array1d(y)), catalog_code(count_ctr), limit);
