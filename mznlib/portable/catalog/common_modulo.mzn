include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  \a in_x is the number of items of \a x that have the same remainder modulo \a m as some item of \a y, and \a in_y is
  the same the other way round.

  Edge cases: Repeated items each count. Remainders are never negative, so -1 and 6 are together modulo 7.

  Restrictions: \a m is at least 1.

  Words: overlap, shared items, matches between two lists, in both, per weekday, time of day, cyclic

  Example: common_modulo(2, 2, [1, 10, 3], [3, 24], 7)
*/
predicate common_modulo(var int: in_x, var int: in_y, array[int] of var int: x, array[int] of var int: y, int: m) =
  catalog_check_at_least("common_modulo", "M", m, 1) /\
  let {
    array[int] of var int: of_x = catalog_remainders(x, m);
    array[int] of var int: of_y = catalog_remainders(y, m);
  } in in_x = catalog_found_count(of_x, of_y) /\ in_y = catalog_found_count(of_y, of_x);

test common_modulo(int: in_x, int: in_y, array[int] of int: x, array[int] of int: y, int: m) =
  catalog_check_at_least("common_modulo", "M", m, 1) /\
  let {
    array[int] of int: of_x = catalog_remainders(x, m);
    array[int] of int: of_y = catalog_remainders(y, m);
  } in in_x = catalog_found_count(of_x, of_y) /\ in_y = catalog_found_count(of_y, of_x);
