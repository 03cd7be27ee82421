include "catalog/support/bags.mzn";
include "catalog/support/keys.mzn";

/** @group catalog.bags
  \a changes is the least number of items to change so that each set of \a parts holds as many items of \a x as of
  \a y.

  Edge cases: \a changes is that number exactly, not a bound on it. Items outside all sets are not counted. The
  catalog's graph wants every item inside one.

  Restrictions: \a x and \a y have the same length. \a parts has at least two sets, which are not empty and do not
  overlap.

  Words: distance between two mixes, mismatch, nearly the same, rebalancing moves, per category, per skill, product
  families, soft_same_partition

  Example: soft_same_partition_var(1, [1, 6, 9], [2, 2, 6], [1..2, 3..5, 6..9])
*/
predicate soft_same_partition_var(
    var int: changes, array[int] of var int: x, array[int] of var int: y,
    array[int] of set of int: parts) =
  changes = soft_same_partition_var(x, y, parts);

test soft_same_partition_var(
    int: changes, array[int] of int: x, array[int] of int: y,
    array[int] of set of int: parts) =
  changes = soft_same_partition_var(x, y, parts);

/** @group catalog.bags
  Returns the \a changes for which soft_same_partition_var holds.
*/
function var int: soft_same_partition_var(
    array[int] of var int: x, array[int] of var int: y, array[int] of set of int: parts) :: promise_total =
  let {
    constraint catalog_check_same_length("soft_same_partition_var", length(x), length(y));
    constraint catalog_check_partitions("soft_same_partition_var", parts);
  } in catalog_unmatched(catalog_classes_of(x, parts), catalog_classes_of(y, parts));

function int: soft_same_partition_var(
    array[int] of int: x, array[int] of int: y, array[int] of set of int: parts) =
  let {
    constraint catalog_check_same_length("soft_same_partition_var", length(x), length(y));
    constraint catalog_check_partitions("soft_same_partition_var", parts);
  } in catalog_unmatched(catalog_classes_of(x, parts), catalog_classes_of(y, parts));
