include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  \a in_x is the number of items of \a x that have the same interval k * \a size..(k + 1) * \a size - 1 as some item
  of \a y, and \a in_y is the same the other way round.

  Edge cases: Repeated items each count. The intervals go on below 0, so -1 and 0 are never together, although the
  catalog's graph joins them.

  Restrictions: \a size is at least 1.

  Words: overlap, shared items, matches between two lists, in both, per day, per period, time buckets

  Example: common_interval(2, 2, [3, 25, 21], [22, 22], 10)
*/
predicate common_interval(
    var int: in_x, var int: in_y, array[int] of var int: x, array[int] of var int: y, int: size) =
  catalog_check_at_least("common_interval", "SIZE_INTERVAL", size, 1) /\
  let {
    array[int] of var int: of_x = catalog_quotients(x, size);
    array[int] of var int: of_y = catalog_quotients(y, size);
  } in in_x = catalog_found_count(of_x, of_y) /\ in_y = catalog_found_count(of_y, of_x);

test common_interval(
    int: in_x, int: in_y, array[int] of int: x, array[int] of int: y, int: size) =
  catalog_check_at_least("common_interval", "SIZE_INTERVAL", size, 1) /\
  let {
    array[int] of int: of_x = catalog_quotients(x, size);
    array[int] of int: of_y = catalog_quotients(y, size);
  } in in_x = catalog_found_count(of_x, of_y) /\ in_y = catalog_found_count(of_y, of_x);
