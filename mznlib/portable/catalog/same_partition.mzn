include "catalog/support/bags.mzn";
include "catalog/support/keys.mzn";

/** @group catalog.bags
  Each set of \a parts holds as many items of \a x as of \a y.

  Edge cases: Items outside all sets are not counted. The catalog's graph wants every item inside one.

  Restrictions: \a x and \a y have the same length. \a parts has at least two sets, which are not empty and do not
  overlap.

  Words: same distribution, same mix, equal shares, pickups match deliveries, per category, per skill, product
  families

  Example: same_partition([1, 6, 9], [7, 2, 7], [1..2, 3..5, 6..9])
*/
predicate same_partition(array[int] of var int: x, array[int] of var int: y, array[int] of set of int: parts) =
  catalog_check_same_length("same_partition", length(x), length(y)) /\
  catalog_check_partitions("same_partition", parts) /\
  catalog_supplies(catalog_classes_of(x, parts), catalog_classes_of(y, parts));

test same_partition(array[int] of int: x, array[int] of int: y, array[int] of set of int: parts) =
  catalog_check_same_length("same_partition", length(x), length(y)) /\
  catalog_check_partitions("same_partition", parts) /\
  catalog_supplies(catalog_classes_of(x, parts), catalog_classes_of(y, parts));
