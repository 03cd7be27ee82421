include "catalog/support/occurrences.mzn";

/** @group catalog.counting
  \a most is the greatest number of items of \a x that lie in one set of \a parts.

  Edge cases: Despite the name, \a most is that number exactly. Items outside all sets do not count.

  Restrictions: \a parts has at least two sets, which are not empty and do not overlap.

  Words: busiest group, largest class, peak load per zone, most per category

  Example: cardinality_atmost_partition(2, [1, 7, 2, 0, 0, 0], [1..2, 6..9])
*/
predicate cardinality_atmost_partition(var int: most, array[int] of var int: x, array[int] of set of int: parts) =
  most = cardinality_atmost_partition(x, parts);

test cardinality_atmost_partition(int: most, array[int] of int: x, array[int] of set of int: parts) =
  most = cardinality_atmost_partition(x, parts);

/** @group catalog.counting
  Returns the \a most for which cardinality_atmost_partition holds.
*/
function var int: cardinality_atmost_partition(
    array[int] of var int: x, array[int] of set of int: parts) :: promise_total =
  let { constraint catalog_check_partitions("cardinality_atmost_partition", parts) } in
  max(catalog_times_used(catalog_classes_of(x, parts), [k | k in 1..length(parts)]));

function int: cardinality_atmost_partition(array[int] of int: x, array[int] of set of int: parts) =
  let { constraint catalog_check_partitions("cardinality_atmost_partition", parts) } in
  max(catalog_times_used(catalog_classes_of(x, parts), [k | k in 1..length(parts)]));
