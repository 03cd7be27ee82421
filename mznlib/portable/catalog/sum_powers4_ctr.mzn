include "catalog/support/powers.mzn";

/** @group catalog.aggregates
  The sum of the fourth powers of \a x stands in the relation \a ctr to \a total.

  Edge cases: The sum over an empty array is 0. Items are cut off where they alone exceed the bounds of \a total, so
  give it a domain if the sum could overflow.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: sum of fourth powers, quartic cost, sum_powers4, sum_of_powers4, sum_of_powers4_ctr

  Example: sum_powers4_ctr([2, -3], "=", 97)
*/
predicate sum_powers4_ctr(array[int] of var int: x, string: ctr, var int: total) =
  catalog_check_comparison("sum_powers4_ctr", "CTR", ctr) /\
  catalog_compare(catalog_power_sum(array1d(x), 4, total), catalog_code(ctr), total);

test sum_powers4_ctr(array[int] of int: x, string: ctr, int: total) =
  catalog_check_comparison("sum_powers4_ctr", "CTR", ctr) /\
  catalog_compare(catalog_power_sum(array1d(x), 4, total), catalog_code(ctr), total);
