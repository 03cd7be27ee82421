include "catalog/support/powers.mzn";

/** @group catalog.aggregates
  The sum of the squares of \a x stands in the relation \a ctr to \a total.

  Edge cases: The sum over an empty array is 0. Items are cut off where they alone exceed the bounds of \a total, so
  give it a domain if the sum could overflow.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: sum of squares, variance, least squares, quadratic cost, even workload, sum_squares, sum_of_squares,
  sum_of_squares_ctr

  Example: sum_squares_ctr([3, -4], "=", 25)
*/
predicate sum_squares_ctr(array[int] of var int: x, string: ctr, var int: total) =
  catalog_check_comparison("sum_squares_ctr", "CTR", ctr) /\
  catalog_compare(catalog_power_sum(array1d(x), 2, total), catalog_code(ctr), total);

test sum_squares_ctr(array[int] of int: x, string: ctr, int: total) =
  catalog_check_comparison("sum_squares_ctr", "CTR", ctr) /\
  catalog_compare(catalog_power_sum(array1d(x), 2, total), catalog_code(ctr), total);
