include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  Each interval k * \a size..(k + 1) * \a size - 1 holds at least as many items of \a x as of \a y.

  Edge cases: The intervals go on below 0, so -1 and 0 are never together, although the catalog's graph joins them.

  Restrictions: \a y is no longer than \a x. \a size is at least 1.

  Words: supply covers demand, enough of each kind, sub-multiset, stock, per day, per period, time buckets

  Example: used_by_interval([3, 25, 21], [22, 22], 10)
*/
predicate used_by_interval(array[int] of var int: x, array[int] of var int: y, int: size) =
  catalog_check_no_longer("used_by_interval", length(x), length(y)) /\
  catalog_check_at_least("used_by_interval", "SIZE_INTERVAL", size, 1) /\
  catalog_supplies(catalog_quotients(x, size), catalog_quotients(y, size));

test used_by_interval(array[int] of int: x, array[int] of int: y, int: size) =
  catalog_check_no_longer("used_by_interval", length(x), length(y)) /\
  catalog_check_at_least("used_by_interval", "SIZE_INTERVAL", size, 1) /\
  catalog_supplies(catalog_quotients(x, size), catalog_quotients(y, size));
