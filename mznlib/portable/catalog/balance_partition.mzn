include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.balance
  Group the items of \a x by the set of \a partitions that holds them. \a spread is the size of the largest
  group minus that of the smallest.

  Edge cases: Only groups that are used count. An item in none of the sets is allowed, and left out.

  Restrictions: \a partitions has at least two sets, which are not empty and do not overlap.

  Words: even distribution over classes, balanced teams, fair shares by category, fair mix of shift types

  Example: balance_partition(1, [1, 2, 6, 7, 6, 9], [1..2, 3..5, 6..7])
*/
predicate balance_partition(var int: spread, array[int] of var int: x, array[int] of set of int: partitions) =
  catalog_check_partitions("balance_partition", partitions) /\
  if length(x) = 0 then spread = 0 else fzn_balance_partition(spread, array1d(x), array1d(partitions)) endif;

/** @group catalog.balance
  Returns the \a spread for which balance_partition holds.
*/
function var int: balance_partition(array[int] of var int: x, array[int] of set of int: partitions) :: promise_total =
  let {
    var 0..max(0, length(x) - 2): spread;
    constraint balance_partition(spread, x, partitions);
  } in spread;

function int: balance_partition(array[int] of int: x, array[int] of set of int: partitions) =
  let { constraint catalog_check_partitions("balance_partition", partitions) } in
  catalog_balance([k | v in x, k in index_set(partitions) where v in partitions[k]]);

test balance_partition(int: spread, array[int] of int: x, array[int] of set of int: partitions) =
  spread = balance_partition(x, partitions);

predicate fzn_balance_partition_reif(var int: spread, array[int] of var int: x,
    array[int] of set of int: partitions, var bool: b) =
  b <-> spread = balance_partition(x, partitions);

% Decomposition
include "catalog/support/classes.mzn";
include "catalog/support/values.mzn";

predicate fzn_balance_partition(var int: spread, array[int] of var int: x, array[int] of set of int: partitions) =
  let { array[int] of var int: size = [catalog_among(x, p) | p in partitions] } in
  sum(size) = catalog_among(x, array_union(partitions)) /\ spread = max(size) - catalog_least_used(size, length(x));
