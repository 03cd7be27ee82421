include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  Each remainder modulo \a m occurs in \a x as often as in \a y.

  Edge cases: Remainders are never negative, so -1 and 6 are together modulo 7.

  Restrictions: \a x and \a y have the same length. \a m is at least 1.

  Words: same distribution, same mix, equal shares, pickups match deliveries, per weekday, time of day, cyclic

  Example: same_modulo([1, 10, 3], [17, 8, 3], 7)
*/
predicate same_modulo(array[int] of var int: x, array[int] of var int: y, int: m) =
  catalog_check_same_length("same_modulo", length(x), length(y)) /\
  catalog_check_at_least("same_modulo", "M", m, 1) /\
  catalog_supplies(catalog_remainders(x, m), catalog_remainders(y, m));

test same_modulo(array[int] of int: x, array[int] of int: y, int: m) =
  catalog_check_same_length("same_modulo", length(x), length(y)) /\
  catalog_check_at_least("same_modulo", "M", m, 1) /\
  catalog_supplies(catalog_remainders(x, m), catalog_remainders(y, m));
