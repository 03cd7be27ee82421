include "catalog/support/bags.mzn";

/** @group catalog.bags
  \a changes is the least number of items to change so that each value occurs in \a x as often as in \a y.

  Edge cases: \a changes is that number exactly, not a bound on it.

  Restrictions: \a x and \a y have the same length.

  Words: distance between two mixes, mismatch, nearly the same, rebalancing moves, soft_same

  Example: soft_same_var(1, [4, 9, 4], [4, 9, 9])
*/
predicate soft_same_var(var int: changes, array[int] of var int: x, array[int] of var int: y) =
  changes = soft_same_var(x, y);

test soft_same_var(int: changes, array[int] of int: x, array[int] of int: y) = changes = soft_same_var(x, y);

/** @group catalog.bags
  Returns the \a changes for which soft_same_var holds.
*/
function var int: soft_same_var(array[int] of var int: x, array[int] of var int: y) :: promise_total =
  let { constraint catalog_check_same_length("soft_same_var", length(x), length(y)) } in
  catalog_unmatched(array1d(x), array1d(y));

function int: soft_same_var(array[int] of int: x, array[int] of int: y) =
  let { constraint catalog_check_same_length("soft_same_var", length(x), length(y)) } in
  catalog_unmatched(array1d(x), array1d(y));
