include "catalog/support/keys.mzn";
include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  Each item of \a x lies in a set of \a parts, and no two lie in the same one.

  Edge cases: An item outside all sets makes it false.

  Restrictions: \a parts has at least two sets, which are not empty and do not overlap. \a x has no more items than
  there are sets.

  Words: one from each group, different teams, different zones, anti-affinity, alldiff_partition,
  alldistinct_partition

  Example: alldifferent_partition([5, 1], [1..2, 3..4, 5..9])
*/
predicate alldifferent_partition(array[int] of var int: x, array[int] of set of int: parts) =
  catalog_check_partitions("alldifferent_partition", parts) /\
  catalog_check_length("alldifferent_partition", "PARTITIONS", length(parts), length(x)) /\
  let { array[int] of var int: class = catalog_classes_of(x, parts) } in
  forall(c in class)(c > 0) /\ catalog_unique(class);

test alldifferent_partition(array[int] of int: x, array[int] of set of int: parts) =
  catalog_check_partitions("alldifferent_partition", parts) /\
  catalog_check_length("alldifferent_partition", "PARTITIONS", length(parts), length(x)) /\
  let { array[int] of int: class = catalog_classes_of(x, parts) } in
  forall(c in class)(c > 0) /\ catalog_unique(class);
