include "catalog/support/bags.mzn";
include "catalog/support/keys.mzn";

/** @group catalog.bags
  Each set of \a parts holds the same number of items from each of the \a rows.

  Edge cases: Items outside all sets are not counted. The catalog's graph wants every item inside one.

  Restrictions: There are at least two rows, which are not empty. \a parts has at least two sets, which are not empty
  and do not overlap.

  Words: same mix for everyone, fair roster, equal shares, same shifts in another order, per category, per skill,
  product families

  Example: k_same_partition([| 1, 6, 9 | 7, 2, 7 |], [1..2, 3..5, 6..9])
*/
predicate k_same_partition(array[int, int] of var int: rows, array[int] of set of int: parts) =
  catalog_check_ragged("k_same_partition", "SETS", length(rows), catalog_row_sizes(rows), 2) /\
  catalog_check_partitions("k_same_partition", parts) /\
  catalog_rows_supply(catalog_classes_of(array1d(rows), parts), catalog_row_sizes(rows));

test k_same_partition(array[int, int] of int: rows, array[int] of set of int: parts) =
  catalog_check_ragged("k_same_partition", "SETS", length(rows), catalog_row_sizes(rows), 2) /\
  catalog_check_partitions("k_same_partition", parts) /\
  catalog_rows_supply(catalog_classes_of(array1d(rows), parts), catalog_row_sizes(rows));
