include "all_different.mzn";
include "catalog/support/arguments.mzn";
include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.distinct
  No two items of \a x lie in the same interval k * \a size..(k + 1) * \a size - 1.

  Edge cases: The intervals go on below 0, so -1 and 0 are never together.

  Restrictions: \a size is at least 1.

  Also known as: alldiff_interval, alldistinct_interval

  Words: at most one in each period, different days, one for each bucket

  Example: alldifferent_interval([9, 10, -1, 25], 10)
*/
predicate alldifferent_interval(array[int] of var int: x, int: size) =
  catalog_check_at_least("alldifferent_interval", "SIZE_INTERVAL", size, 1) /\
  all_different([catalog_div(v, size) | v in x]);

test alldifferent_interval(array[int] of int: x, int: size) =
  catalog_check_at_least("alldifferent_interval", "SIZE_INTERVAL", size, 1) /\
  card({catalog_div(v, size) | v in x}) = length(x);
