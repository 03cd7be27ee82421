include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  \a n is the number of distinct pairs of an item of \a x and the matching item of \a y.

  Edge cases: Order within a pair matters. Empty arrays give 0.

  Restrictions: \a x and \a y have the same length.

  Words: distinct combinations, product and machine setups, lanes used, distinct points

  Example: npair(2, [1, 2, 1], [2, 1, 2])
*/
predicate npair(var int: n, array[int] of var int: x, array[int] of var int: y) = n = npair(x, y);

test npair(int: n, array[int] of int: x, array[int] of int: y) = n = npair(x, y);

/** @group catalog.distinct
  Returns the \a n for which npair holds.
*/
function var int: npair(array[int] of var int: x, array[int] of var int: y) :: promise_total =
  let { constraint catalog_check_same_length("npair", length(x), length(y)) } in
  catalog_pair_count(array1d(x), array1d(y));

function int: npair(array[int] of int: x, array[int] of int: y) =
  let { constraint catalog_check_same_length("npair", length(x), length(y)) } in
  catalog_pair_count(array1d(x), array1d(y));
