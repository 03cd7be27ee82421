include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  At least \a least ordered pairs of different positions of \a x hold equal items.

  Edge cases: Two equal items make two pairs, as in the catalog's example.

  Restrictions: \a least is between 0 and the number of ordered pairs.

  Words: mostly equal, agreement, keep together, consistency, soft_alldiff_max_ctr, soft_alldifferent_max_ctr,
  soft_alldistinct_max_ctr

  Example: soft_all_equal_min_ctr(4, [3, 8, 3, 8, 1])
*/
predicate soft_all_equal_min_ctr(int: least, array[int] of var int: x) =
  catalog_check_between("soft_all_equal_min_ctr", "N", least, 0, length(x) * (length(x) - 1)) /\
  catalog_equal_pair_count(array1d(x)) >= (least + 1) div 2;

test soft_all_equal_min_ctr(int: least, array[int] of int: x) =
  catalog_check_between("soft_all_equal_min_ctr", "N", least, 0, length(x) * (length(x) - 1)) /\
  catalog_equal_pair_count(array1d(x)) >= (least + 1) div 2;
