include "catalog/support/bags.mzn";

/** @group catalog.bags
  \a changes is the least number of items to change so that each value occurs in \a x at least as often as in \a y.

  Edge cases: \a changes is that number exactly, not a bound on it.

  Restrictions: \a y is no longer than \a x.

  Words: unmet demand, shortage, uncovered shifts, missing stock, soft_used_by

  Example: soft_used_by_var(1, [4, 9, 9], [4, 4])
*/
predicate soft_used_by_var(var int: changes, array[int] of var int: x, array[int] of var int: y) =
  changes = soft_used_by_var(x, y);

test soft_used_by_var(int: changes, array[int] of int: x, array[int] of int: y) = changes = soft_used_by_var(x, y);

/** @group catalog.bags
  Returns the \a changes for which soft_used_by_var holds.
*/
function var int: soft_used_by_var(array[int] of var int: x, array[int] of var int: y) :: promise_total =
  let { constraint catalog_check_no_longer("soft_used_by_var", length(x), length(y)) } in
  catalog_unmatched(array1d(x), array1d(y));

function int: soft_used_by_var(array[int] of int: x, array[int] of int: y) =
  let { constraint catalog_check_no_longer("soft_used_by_var", length(x), length(y)) } in
  catalog_unmatched(array1d(x), array1d(y));
