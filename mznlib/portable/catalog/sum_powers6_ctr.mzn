include "catalog/support/powers.mzn";

/** @group catalog.aggregates
  The sum of the sixth powers of \a x stands in the relation \a ctr to \a total.

  Edge cases: The sum over an empty array is 0. Items are cut off where they alone exceed the bounds of \a total, so
  give it a domain if the sum could overflow.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: sum of sixth powers, equal sums of powers, sum_powers6, sum_of_powers6, sum_of_powers6_ctr

  Example: sum_powers6_ctr([-2, 1], "=", 65)
*/
predicate sum_powers6_ctr(array[int] of var int: x, string: ctr, var int: total) =
  catalog_check_comparison("sum_powers6_ctr", "CTR", ctr) /\
  catalog_compare(catalog_power_sum(array1d(x), 6, total), catalog_code(ctr), total);

test sum_powers6_ctr(array[int] of int: x, string: ctr, int: total) =
  catalog_check_comparison("sum_powers6_ctr", "CTR", ctr) /\
  catalog_compare(catalog_power_sum(array1d(x), 6, total), catalog_code(ctr), total);
