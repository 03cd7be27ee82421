include "catalog/support/bags.mzn";

/** @group catalog.bags
  \a in_x is the number of items of \a x that have the same value as some item of \a y, and \a in_y is the same the
  other way round.

  Edge cases: Repeated items each count.

  Words: overlap, shared items, matches between two lists, in both

  Example: common(2, 2, [4, 9, 4], [4, 4])
*/
predicate common(var int: in_x, var int: in_y, array[int] of var int: x, array[int] of var int: y) =
  in_x = catalog_found_count(array1d(x), array1d(y)) /\ in_y = catalog_found_count(array1d(y), array1d(x));

test common(int: in_x, int: in_y, array[int] of int: x, array[int] of int: y) =
  in_x = catalog_found_count(array1d(x), array1d(y)) /\ in_y = catalog_found_count(array1d(y), array1d(x));
