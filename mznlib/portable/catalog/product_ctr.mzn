include "catalog/support/powers.mzn";

/** @group catalog.aggregates
  The product of \a x stands in the relation \a ctr to \a total.

  Edge cases: The product of an empty array is 1. Partial products are cut off just beyond the bounds of \a total, so
  give it a domain if they could overflow.

  Restrictions: \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: product, multiply, volume, area, compound yield

  Example: product_ctr([3, -2, 5], "<", -20)
*/
predicate product_ctr(array[int] of var int: x, string: ctr, var int: total) =
  catalog_check_comparison("product_ctr", "CTR", ctr) /\
  catalog_compare(catalog_product(array1d(x), total), catalog_code(ctr), total);

test product_ctr(array[int] of int: x, string: ctr, int: total) =
  catalog_check_comparison("product_ctr", "CTR", ctr) /\
  catalog_compare(catalog_product(array1d(x), total), catalog_code(ctr), total);
