include "catalog/support/bags.mzn";

/** @group catalog.bags
  Each value occurs in a row at least as often as in the next. \a x holds the rows one after another, and \a sizes
  their lengths.

  Edge cases: Rows of equal length are then rearrangements of each other.

  Restrictions: There are at least two rows, none is empty or longer than the one before, and the sizes add up to the
  length of \a x.

  Other forms: A two-dimensional array may stand for \a x and \a sizes.

  Words: nested selections, each stage draws on the one before, supply chain, sub-multisets

  Example: k_used_by([4, 9, 4, 4, 4], [3, 2])
*/
predicate k_used_by(array[int] of var int: x, array[int] of int: sizes) =
  catalog_check_ragged("k_used_by", "SETS", length(x), sizes, 2) /\ catalog_check_shrinking("k_used_by", sizes) /\
  catalog_rows_supply(array1d(x), sizes);

test k_used_by(array[int] of int: x, array[int] of int: sizes) =
  catalog_check_ragged("k_used_by", "SETS", length(x), sizes, 2) /\ catalog_check_shrinking("k_used_by", sizes) /\
  catalog_rows_supply(array1d(x), sizes);

predicate k_used_by(array[int, int] of var int: rows) =
  k_used_by(array1d(rows), catalog_row_sizes(rows));

test k_used_by(array[int, int] of int: rows) =
  k_used_by(array1d(rows), catalog_row_sizes(rows));
