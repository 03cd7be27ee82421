include "catalog/support/powers.mzn";

/** @group catalog.aggregates
  The sum of the fifth powers of \a x stands in the relation \a ctr to \a total.

  Edge cases: The sum over an empty array is 0. If no item can be negative, items are cut off where they alone exceed
  the bounds of \a total, so give it a domain if the sum could overflow.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Limit: Terms of opposite signs can cancel, so where an item can be negative the bounds of the whole sum must fit in
  64 bits.

  Words: sum of fifth powers, equal sums of powers, sum_powers5, sum_of_powers5, sum_of_powers5_ctr

  Example: sum_powers5_ctr([3, -2], "=", 211)
*/
predicate sum_powers5_ctr(array[int] of var int: x, string: ctr, var int: total) =
  catalog_check_comparison("sum_powers5_ctr", "CTR", ctr) /\
  catalog_compare(catalog_power_sum(array1d(x), 5, total), catalog_code(ctr), total);

test sum_powers5_ctr(array[int] of int: x, string: ctr, int: total) =
  catalog_check_comparison("sum_powers5_ctr", "CTR", ctr) /\
  catalog_compare(catalog_power_sum(array1d(x), 5, total), catalog_code(ctr), total);
