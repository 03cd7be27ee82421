include "catalog/support/arguments.mzn";

/** @group catalog.bounds
  Some set of \a partitions holds both \a first and \a second.

  Edge cases: It is false for a value that is in none of the sets, even if the two are equal.

  Restrictions: \a partitions has at least two sets, which are not empty and do not overlap.

  Words: same class, same category, compatible pair, same team

  Example: in_same_partition(1, 5, [{1, 5}, 2..4])
*/
predicate in_same_partition(var int: first, var int: second, array[int] of set of int: partitions) =
  catalog_check_partitions("in_same_partition", partitions) /\ exists(p in partitions)(first in p /\ second in p);

test in_same_partition(int: first, int: second, array[int] of set of int: partitions) =
  catalog_check_partitions("in_same_partition", partitions) /\ exists(p in partitions)(first in p /\ second in p);
