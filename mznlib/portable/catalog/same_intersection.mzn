include "catalog/support/bags.mzn";

/** @group catalog.bags
  A value that occurs in both \a x and \a y occurs equally often in each.

  Edge cases: A value that only one of them has may occur any number of times.

  Words: shared values balance, matching counts, all or nothing pairing

  Example: same_intersection([4, 9, 4, 1], [4, 7, 7, 4])
*/
predicate same_intersection(array[int] of var int: x, array[int] of var int: y) =
  catalog_agree_where_shared(array1d(x), array1d(y));

test same_intersection(array[int] of int: x, array[int] of int: y) =
  catalog_agree_where_shared(array1d(x), array1d(y));
