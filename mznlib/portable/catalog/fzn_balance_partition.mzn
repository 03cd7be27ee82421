include "catalog/support/classes.mzn";
include "catalog/support/values.mzn";

predicate fzn_balance_partition(var int: spread, array[int] of var int: x, array[int] of set of int: partitions) =
  let { array[int] of var int: size = [catalog_among(x, p) | p in partitions] } in
  sum(size) = catalog_among(x, array_union(partitions)) /\ spread = max(size) - catalog_least_used(size, length(x));
