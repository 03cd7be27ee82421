include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  Each interval k * \a size..(k + 1) * \a size - 1 holds at least as many items of a row as of the next. \a x holds
  the rows one after another, and \a sizes their lengths.

  Edge cases: The intervals go on below 0, so -1 and 0 are never together, although the catalog's graph joins them.

  Restrictions: There are at least two rows, none is empty or longer than the one before, and the sizes add up to the
  length of \a x. \a size is at least 1.

  Other forms: A two-dimensional array may stand for \a x and \a sizes.

  Words: nested selections, each stage draws on the one before, supply chain, sub-multisets, per day, per period, time
  buckets

  Example: k_used_by_interval([3, 25, 21, 22, 22], [3, 2], 10)
*/
predicate k_used_by_interval(array[int] of var int: x, array[int] of int: sizes, int: size) =
  catalog_check_ragged("k_used_by_interval", "SETS", length(x), sizes, 2) /\
  catalog_check_shrinking("k_used_by_interval", sizes) /\
  catalog_check_at_least("k_used_by_interval", "SIZE_INTERVAL", size, 1) /\
  catalog_rows_supply(catalog_quotients(x, size), sizes);

test k_used_by_interval(array[int] of int: x, array[int] of int: sizes, int: size) =
  catalog_check_ragged("k_used_by_interval", "SETS", length(x), sizes, 2) /\
  catalog_check_shrinking("k_used_by_interval", sizes) /\
  catalog_check_at_least("k_used_by_interval", "SIZE_INTERVAL", size, 1) /\
  catalog_rows_supply(catalog_quotients(x, size), sizes);

predicate k_used_by_interval(array[int, int] of var int: rows, int: size) =
  k_used_by_interval(array1d(rows), catalog_row_sizes(rows), size);

test k_used_by_interval(array[int, int] of int: rows, int: size) =
  k_used_by_interval(array1d(rows), catalog_row_sizes(rows), size);
