include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.balance
  Group the items of \a x by the intervals k * \a size..(k + 1) * \a size - 1. \a spread is the size of the
  largest group minus that of the smallest.

  Edge cases: Only groups that are used count. The intervals go on below 0, so -1 and 0 are never together.

  Restrictions: \a size is at least 1.

  Words: even distribution over bands, balanced histogram, fair shares by time slot, buckets

  Example: balance_interval(2, [0, 9, 4, 12, 25, 20], 10)
*/
predicate balance_interval(var int: spread, array[int] of var int: x, int: size) =
  catalog_check_at_least("balance_interval", "SIZE_INTERVAL", size, 1) /\
  if length(x) = 0 then spread = 0 else fzn_balance_interval(spread, array1d(x), size) endif;

/** @group catalog.balance
  Returns the \a spread for which balance_interval holds.
*/
function var int: balance_interval(array[int] of var int: x, int: size) :: promise_total =
  let {
    var 0..max(0, length(x) - 2): spread;
    constraint balance_interval(spread, x, size);
  } in spread;

function int: balance_interval(array[int] of int: x, int: size) =
  let { constraint catalog_check_at_least("balance_interval", "SIZE_INTERVAL", size, 1) } in
  catalog_balance([catalog_div(v, size) | v in x]);

test balance_interval(int: spread, array[int] of int: x, int: size) = spread = balance_interval(x, size);

predicate fzn_balance_interval_reif(var int: spread, array[int] of var int: x, int: size, var bool: b) =
  b <-> spread = balance_interval(x, size);

% Decomposition
include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

predicate fzn_balance_interval(var int: spread, array[int] of var int: x, int: size) =
  catalog_balance(spread, [catalog_div(v, size) | v in x]);
