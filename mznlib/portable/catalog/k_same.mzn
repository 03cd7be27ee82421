include "catalog/support/bags.mzn";

/** @group catalog.bags
  Each value occurs equally often in all \a rows.

  Edge cases: So each row is a rearrangement of the first.

  Restrictions: There are at least two rows, which are not empty.

  Words: same mix for everyone, fair roster, equal shares, same shifts in another order

  Example: k_same([| 4, 9, 4 | 9, 4, 4 |])
*/
predicate k_same(array[int, int] of var int: rows) =
  catalog_check_ragged("k_same", "SETS", length(rows), catalog_row_sizes(rows), 2) /\
  catalog_rows_supply(array1d(rows), catalog_row_sizes(rows));

test k_same(array[int, int] of int: rows) =
  catalog_check_ragged("k_same", "SETS", length(rows), catalog_row_sizes(rows), 2) /\
  catalog_rows_supply(array1d(rows), catalog_row_sizes(rows));
