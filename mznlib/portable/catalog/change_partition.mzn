include "catalog/support/keys.mzn";

/** @group catalog.changes
  \a n is the number of neighbouring pairs in \a x that are not both in the same set of \a parts.

  Edge cases: An item outside all sets makes a change with each neighbour, even an equal one. It is 0 with fewer than
  two items.

  Restrictions: \a parts has at least two sets, which are not empty and do not overlap.

  Words: changeovers between product families, setups, switches of category, zone crossings, changes of shift group

  Example: change_partition(2, [1, 2, 5, 4, 4, 2], [1..2, 3..5])
*/
predicate change_partition(var int: n, array[int] of var int: x, array[int] of set of int: parts) =
  catalog_check_partitions("change_partition", parts) /\
  if length(x) < 2 then n = 0 else fzn_change_partition(n, array1d(x), array1d(parts)) endif;

test change_partition(int: n, array[int] of int: x, array[int] of set of int: parts) =
  n = change_partition(x, parts);

/** @group catalog.changes
  Returns the \a n for which change_partition holds.
*/
function var int: change_partition(array[int] of var int: x, array[int] of set of int: parts) :: promise_total =
  let {
    var 0..max(0, length(x) - 1): n;
    constraint change_partition(n, x, parts);
  } in n;

function int: change_partition(array[int] of int: x, array[int] of set of int: parts) =
  let {
    constraint catalog_check_partitions("change_partition", parts);
    array[int] of int: class = catalog_classes_of(x, parts);
  } in sum(i in 2..length(x))(class[i] = 0 \/ class[i] != class[i - 1]);

predicate fzn_change_partition_reif(var int: n, array[int] of var int: x, array[int] of set of int: parts, var bool: b) =
  b <-> n = change_partition(x, parts);

% Decomposition
include "catalog/support/keys.mzn";
include "catalog/support/tallies.mzn";

predicate fzn_change_partition(var int: n, array[int] of var int: x, array[int] of set of int: parts) =
  let { array[int] of var int: class = catalog_classes_of(x, parts) } in
  catalog_tally(n, [class[i] = 0 \/ class[i] != class[i - 1] | i in 2..length(x)]);
