include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  Each remainder modulo \a m occurs in \a x at least as often as in \a y.

  Edge cases: Remainders are never negative, so -1 and 6 are together modulo 7.

  Restrictions: \a y is no longer than \a x. \a m is at least 1.

  Words: supply covers demand, enough of each kind, sub-multiset, stock, per weekday, time of day, cyclic

  Example: used_by_modulo([1, 10, 3], [3, 24], 7)
*/
predicate used_by_modulo(array[int] of var int: x, array[int] of var int: y, int: m) =
  catalog_check_no_longer("used_by_modulo", length(x), length(y)) /\
  catalog_check_at_least("used_by_modulo", "M", m, 1) /\
  catalog_supplies(catalog_remainders(x, m), catalog_remainders(y, m));

test used_by_modulo(array[int] of int: x, array[int] of int: y, int: m) =
  catalog_check_no_longer("used_by_modulo", length(x), length(y)) /\
  catalog_check_at_least("used_by_modulo", "M", m, 1) /\
  catalog_supplies(catalog_remainders(x, m), catalog_remainders(y, m));
