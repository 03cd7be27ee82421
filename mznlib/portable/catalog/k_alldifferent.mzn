include "catalog/support/ragged.mzn";
include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  The items within each row all differ. \a x holds the rows one after another, and \a sizes their lengths.

  Edge cases: Different rows may share values, and variables too.

  Restrictions: There is at least one row, no row is empty, and the sizes add up to the length of \a x.

  Other forms: A two-dimensional array may stand for \a x and \a sizes.

  Words: several all-different groups, conflict cliques, timetable clashes, Latin square, graph colouring, k_alldiff,
  k_alldistinct, some_different

  Example: k_alldifferent([1, 2, 3, 3, 1], [3, 2])
*/
predicate k_alldifferent(array[int] of var int: x, array[int] of int: sizes) =
  catalog_check_ragged("k_alldifferent", "VARS", length(x), sizes, 1) /\
  forall(k in 1..length(sizes))(catalog_unique(catalog_ragged_row(x, sizes, k)));

test k_alldifferent(array[int] of int: x, array[int] of int: sizes) =
  catalog_check_ragged("k_alldifferent", "VARS", length(x), sizes, 1) /\
  forall(k in 1..length(sizes))(catalog_unique(catalog_ragged_row(x, sizes, k)));

predicate k_alldifferent(array[int, int] of var int: rows) =
  k_alldifferent(array1d(rows), catalog_row_sizes(rows));

test k_alldifferent(array[int, int] of int: rows) =
  k_alldifferent(array1d(rows), catalog_row_sizes(rows));
