include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  Each remainder modulo \a m occurs equally often in all \a rows.

  Edge cases: Remainders are never negative, so -1 and 6 are together modulo 7.

  Restrictions: There are at least two rows, which are not empty. \a m is at least 1.

  Words: same mix for everyone, fair roster, equal shares, same shifts in another order, per weekday, time of day,
  cyclic

  Example: k_same_modulo([| 1, 10, 3 | 17, 8, 3 |], 7)
*/
predicate k_same_modulo(array[int, int] of var int: rows, int: m) =
  catalog_check_ragged("k_same_modulo", "SETS", length(rows), catalog_row_sizes(rows), 2) /\
  catalog_check_at_least("k_same_modulo", "M", m, 1) /\
  catalog_rows_supply(catalog_remainders(array1d(rows), m), catalog_row_sizes(rows));

test k_same_modulo(array[int, int] of int: rows, int: m) =
  catalog_check_ragged("k_same_modulo", "SETS", length(rows), catalog_row_sizes(rows), 2) /\
  catalog_check_at_least("k_same_modulo", "M", m, 1) /\
  catalog_rows_supply(catalog_remainders(array1d(rows), m), catalog_row_sizes(rows));
