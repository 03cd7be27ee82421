include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  Each remainder modulo \a m occurs in a row at least as often as in the next. \a x holds the rows one after another,
  and \a sizes their lengths.

  Edge cases: Remainders are never negative, so -1 and 6 are together modulo 7.

  Restrictions: There are at least two rows, none is empty or longer than the one before, and the sizes add up to the
  length of \a x. \a m is at least 1.

  Other forms: A two-dimensional array may stand for \a x and \a sizes.

  Words: nested selections, each stage draws on the one before, supply chain, sub-multisets, per weekday, time of day,
  cyclic

  Example: k_used_by_modulo([1, 10, 3, 3, 24], [3, 2], 7)
*/
predicate k_used_by_modulo(array[int] of var int: x, array[int] of int: sizes, int: m) =
  catalog_check_ragged("k_used_by_modulo", "SETS", length(x), sizes, 2) /\
  catalog_check_shrinking("k_used_by_modulo", sizes) /\ catalog_check_at_least("k_used_by_modulo", "M", m, 1) /\
  catalog_rows_supply(catalog_remainders(x, m), sizes);

test k_used_by_modulo(array[int] of int: x, array[int] of int: sizes, int: m) =
  catalog_check_ragged("k_used_by_modulo", "SETS", length(x), sizes, 2) /\
  catalog_check_shrinking("k_used_by_modulo", sizes) /\ catalog_check_at_least("k_used_by_modulo", "M", m, 1) /\
  catalog_rows_supply(catalog_remainders(x, m), sizes);

predicate k_used_by_modulo(array[int, int] of var int: rows, int: m) =
  k_used_by_modulo(array1d(rows), catalog_row_sizes(rows), m);

test k_used_by_modulo(array[int, int] of int: rows, int: m) =
  k_used_by_modulo(array1d(rows), catalog_row_sizes(rows), m);
