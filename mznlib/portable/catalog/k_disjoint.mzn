include "catalog/support/bags.mzn";

/** @group catalog.bags
  No value occurs in two different rows. \a x holds the rows one after another, and \a sizes their lengths.

  Edge cases: A value may repeat within its row.

  Restrictions: There are at least two rows, none is empty, and the sizes add up to the length of \a x.

  Other forms: A two-dimensional array may stand for \a x and \a sizes.

  Words: dedicated resources, no sharing between teams, segregation, separate machines for each group

  Example: k_disjoint([2, 2, 5, 1, 7], [3, 2])
*/
predicate k_disjoint(array[int] of var int: x, array[int] of int: sizes) =
  catalog_check_ragged("k_disjoint", "SETS", length(x), sizes, 2) /\
  catalog_rows_apart(array1d(x), array1d(sizes));

test k_disjoint(array[int] of int: x, array[int] of int: sizes) =
  catalog_check_ragged("k_disjoint", "SETS", length(x), sizes, 2) /\
  catalog_rows_apart(array1d(x), array1d(sizes));

predicate k_disjoint(array[int, int] of var int: rows) =
  k_disjoint(array1d(rows), catalog_row_sizes(rows));

test k_disjoint(array[int, int] of int: rows) =
  k_disjoint(array1d(rows), catalog_row_sizes(rows));
