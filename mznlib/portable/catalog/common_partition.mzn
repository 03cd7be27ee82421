include "catalog/support/bags.mzn";
include "catalog/support/keys.mzn";

/** @group catalog.bags
  \a in_x is the number of items of \a x that have the same set of \a parts as some item of \a y, and \a in_y is the
  same the other way round.

  Edge cases: Repeated items each count. Items outside all sets are not counted.

  Restrictions: \a parts has at least two sets, which are not empty and do not overlap.

  Words: overlap, shared items, matches between two lists, in both, per category, per skill, product families

  Example: common_partition(2, 2, [1, 6, 9], [8, 8], [1..2, 3..5, 6..9])
*/
predicate common_partition(
    var int: in_x, var int: in_y, array[int] of var int: x, array[int] of var int: y,
    array[int] of set of int: parts) =
  catalog_check_partitions("common_partition", parts) /\
  let {
    array[int] of var int: of_x = catalog_classes_of(x, parts);
    array[int] of var int: of_y = catalog_classes_of(y, parts);
  } in in_x = catalog_found_class_count(of_x, of_y) /\ in_y = catalog_found_class_count(of_y, of_x);

test common_partition(
    int: in_x, int: in_y, array[int] of int: x, array[int] of int: y,
    array[int] of set of int: parts) =
  catalog_check_partitions("common_partition", parts) /\
  let {
    array[int] of int: of_x = catalog_classes_of(x, parts);
    array[int] of int: of_y = catalog_classes_of(y, parts);
  } in in_x = catalog_found_class_count(of_x, of_y) /\ in_y = catalog_found_class_count(of_y, of_x);
