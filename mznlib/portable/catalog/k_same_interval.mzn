include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  Each interval k * \a size..(k + 1) * \a size - 1 holds the same number of items from each of the \a rows.

  Edge cases: The intervals go on below 0, so -1 and 0 are never together, although the catalog's graph joins them.

  Restrictions: There are at least two rows, which are not empty. \a size is at least 1.

  Words: same mix for everyone, fair roster, equal shares, same shifts in another order, per day, per period, time
  buckets

  Example: k_same_interval([| 3, 25, 21 | 29, 0, 20 |], 10)
*/
predicate k_same_interval(array[int, int] of var int: rows, int: size) =
  catalog_check_ragged("k_same_interval", "SETS", length(rows), catalog_row_sizes(rows), 2) /\
  catalog_check_at_least("k_same_interval", "SIZE_INTERVAL", size, 1) /\
  catalog_rows_supply(catalog_quotients(array1d(rows), size), catalog_row_sizes(rows));

test k_same_interval(array[int, int] of int: rows, int: size) =
  catalog_check_ragged("k_same_interval", "SETS", length(rows), catalog_row_sizes(rows), 2) /\
  catalog_check_at_least("k_same_interval", "SIZE_INTERVAL", size, 1) /\
  catalog_rows_supply(catalog_quotients(array1d(rows), size), catalog_row_sizes(rows));
