include "catalog/support/bags.mzn";

/** @group catalog.bags
  \a n is the number of distinct values that occur in both \a x and \a y.

  Edge cases: Repeats count once. It is 0 if either array is empty.

  Words: shared resources, common values, size of the overlap, machines used by both

  Example: nvalue_on_intersection(2, [4, 9, 4, 1], [9, 4, 7])
*/
predicate nvalue_on_intersection(var int: n, array[int] of var int: x, array[int] of var int: y) =
  n = nvalue_on_intersection(x, y);

test nvalue_on_intersection(int: n, array[int] of int: x, array[int] of int: y) = n = nvalue_on_intersection(x, y);

/** @group catalog.bags
  Returns the \a n for which nvalue_on_intersection holds.
*/
function var int: nvalue_on_intersection(array[int] of var int: x, array[int] of var int: y) :: promise_total =
  catalog_shared_value_count(array1d(x), array1d(y));

function int: nvalue_on_intersection(array[int] of int: x, array[int] of int: y) =
  catalog_shared_value_count(array1d(x), array1d(y));
