include "catalog/support/bags.mzn";
include "catalog/support/keys.mzn";

/** @group catalog.bags
  Each set of \a parts holds at least as many items of a row as of the next. \a x holds the rows one after another,
  and \a sizes their lengths.

  Edge cases: Items outside all sets are not counted. The catalog's graph wants every item inside one.

  Restrictions: There are at least two rows, none is empty or longer than the one before, and the sizes add up to the
  length of \a x. \a parts has at least two sets, which are not empty and do not overlap.

  Other forms: A two-dimensional array may stand for \a x and \a sizes.

  Words: nested selections, each stage draws on the one before, supply chain, sub-multisets, per category, per skill,
  product families

  Example: k_used_by_partition([1, 6, 9, 8, 8], [3, 2], [1..2, 3..5, 6..9])
*/
predicate k_used_by_partition(array[int] of var int: x, array[int] of int: sizes, array[int] of set of int: parts) =
  catalog_check_ragged("k_used_by_partition", "SETS", length(x), sizes, 2) /\
  catalog_check_shrinking("k_used_by_partition", sizes) /\ catalog_check_partitions("k_used_by_partition", parts) /\
  let { array[int] of var int: class = catalog_classes_of(x, parts) } in
  forall(k in 2..length(sizes))(catalog_supplies(
    catalog_with_spares(catalog_ragged_row(class, sizes, k - 1), array1d(sizes)[k]),
      catalog_ragged_row(class, sizes, k)));

test k_used_by_partition(array[int] of int: x, array[int] of int: sizes, array[int] of set of int: parts) =
  catalog_check_ragged("k_used_by_partition", "SETS", length(x), sizes, 2) /\
  catalog_check_shrinking("k_used_by_partition", sizes) /\ catalog_check_partitions("k_used_by_partition", parts) /\
  let { array[int] of int: class = catalog_classes_of(x, parts) } in
  forall(k in 2..length(sizes))(catalog_supplies(
    catalog_with_spares(catalog_ragged_row(class, sizes, k - 1), array1d(sizes)[k]),
      catalog_ragged_row(class, sizes, k)));

predicate k_used_by_partition(array[int, int] of var int: rows, array[int] of set of int: parts) =
  k_used_by_partition(array1d(rows), catalog_row_sizes(rows), parts);

test k_used_by_partition(array[int, int] of int: rows, array[int] of set of int: parts) =
  k_used_by_partition(array1d(rows), catalog_row_sizes(rows), parts);
