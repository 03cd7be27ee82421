include "catalog/support/powers.mzn";

/** @group catalog.aggregates
  The sum of the cubes of \a x stands in the relation \a ctr to \a total.

  Edge cases: The sum over an empty array is 0. If no item can be negative, items are cut off where they alone exceed
  the bounds of \a total, so give it a domain if the sum could overflow.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Limit: Terms of opposite signs can cancel, so where an item can be negative the bounds of the whole sum must fit in
  64 bits.

  Words: sum of cubes, cubic cost, skew, sum_cubes, sum_of_cubes, sum_of_cubes_ctr

  Example: sum_cubes_ctr([3, -2], "=", 19)
*/
predicate sum_cubes_ctr(array[int] of var int: x, string: ctr, var int: total) =
  catalog_check_comparison("sum_cubes_ctr", "CTR", ctr) /\
  catalog_compare(catalog_power_sum(array1d(x), 3, total), catalog_code(ctr), total);

test sum_cubes_ctr(array[int] of int: x, string: ctr, int: total) =
  catalog_check_comparison("sum_cubes_ctr", "CTR", ctr) /\
  catalog_compare(catalog_power_sum(array1d(x), 3, total), catalog_code(ctr), total);
