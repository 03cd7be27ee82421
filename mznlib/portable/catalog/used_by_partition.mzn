include "catalog/support/bags.mzn";
include "catalog/support/keys.mzn";

/** @group catalog.bags
  Each set of \a parts holds at least as many items of \a x as of \a y.

  Edge cases: Items outside all sets are not counted. The catalog's graph wants every item inside one.

  Restrictions: \a y is no longer than \a x. \a parts has at least two sets, which are not empty and do not overlap.

  Words: supply covers demand, enough of each kind, sub-multiset, stock, per category, per skill, product families

  Example: used_by_partition([1, 6, 9], [8, 8], [1..2, 3..5, 6..9])
*/
predicate used_by_partition(array[int] of var int: x, array[int] of var int: y, array[int] of set of int: parts) =
  catalog_check_no_longer("used_by_partition", length(x), length(y)) /\
  catalog_check_partitions("used_by_partition", parts) /\
  catalog_supplies(catalog_with_spares(catalog_classes_of(x, parts), length(y)), catalog_classes_of(y, parts));

test used_by_partition(array[int] of int: x, array[int] of int: y, array[int] of set of int: parts) =
  catalog_check_no_longer("used_by_partition", length(x), length(y)) /\
  catalog_check_partitions("used_by_partition", parts) /\
  catalog_supplies(catalog_with_spares(catalog_classes_of(x, parts), length(y)), catalog_classes_of(y, parts));
