include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  Each interval k * \a size..(k + 1) * \a size - 1 holds as many items of \a x as of \a y.

  Edge cases: The intervals go on below 0, so -1 and 0 are never together, although the catalog's graph joins them.

  Restrictions: \a x and \a y have the same length. \a size is at least 1.

  Words: same distribution, same mix, equal shares, pickups match deliveries, per day, per period, time buckets

  Example: same_interval([3, 25, 21], [29, 0, 20], 10)
*/
predicate same_interval(array[int] of var int: x, array[int] of var int: y, int: size) =
  catalog_check_same_length("same_interval", length(x), length(y)) /\
  catalog_check_at_least("same_interval", "SIZE_INTERVAL", size, 1) /\
  catalog_supplies(catalog_quotients(x, size), catalog_quotients(y, size));

test same_interval(array[int] of int: x, array[int] of int: y, int: size) =
  catalog_check_same_length("same_interval", length(x), length(y)) /\
  catalog_check_at_least("same_interval", "SIZE_INTERVAL", size, 1) /\
  catalog_supplies(catalog_quotients(x, size), catalog_quotients(y, size));
