include "catalog/support/shared_tuples.mzn";

/** @group catalog.vectors
  Each row is strictly increasing, and \a most is the largest number of \a rows that have \a k values in common.

  Edge cases: \a most is that number exactly, not a limit on it. For a limit, compare the function with it. The size
  grows with the number of ways to choose \a k columns.

  Restrictions: There is a row, \a most is at least 1, and \a k is at least 2 and less than the length of a row.

  Words: social golfer, meet at most once, repeated pairs, same team twice, block design, Steiner system, packing
  design

  Example: max_occ_of_tuples_of_values(2, 2, [| 1, 2, 3 | 2, 3, 4 | 1, 4, 5 |])
*/
predicate max_occ_of_tuples_of_values(int: most, int: k, array[int, int] of var int: rows) =
  catalog_check_max_occ_of_tuples_of_values(most, k, rows) /\
  catalog_rows_climb(rows) /\ most = catalog_most_shared_subset(k, rows);

test max_occ_of_tuples_of_values(int: most, int: k, array[int, int] of int: rows) =
  catalog_check_max_occ_of_tuples_of_values(most, k, rows) /\
  catalog_rows_climb(rows) /\ most = catalog_most_shared_subset(k, rows);

/** @group catalog.vectors
  Returns the \a most for which the predicate holds, and is undefined when a row is not strictly increasing.
*/
function var int: max_occ_of_tuples_of_values(int: k, array[int, int] of var int: rows) =
  let {
    constraint catalog_check_tuple_size("max_occ_of_tuples_of_values", k, rows);
    constraint catalog_rows_climb(rows);
  } in catalog_most_shared_subset(k, rows);

function int: max_occ_of_tuples_of_values(int: k, array[int, int] of int: rows) =
  let {
    constraint catalog_check_tuple_size("max_occ_of_tuples_of_values", k, rows);
    constraint catalog_rows_climb(rows);
  } in catalog_most_shared_subset(k, rows);

test catalog_check_max_occ_of_tuples_of_values(int: most, int: k, array[int, int] of var int: rows) =
  catalog_check_at_least("max_occ_of_tuples_of_values", "MAX", most, 1) /\
  catalog_check_tuple_size("max_occ_of_tuples_of_values", k, rows);

predicate catalog_rows_climb(array[int, int] of var int: rows) =
  forall(r in index_set_1of2(rows), c in index_set_2of2(rows) where c - 1 in index_set_2of2(rows))(
    rows[r, c - 1] < rows[r, c]);

test catalog_rows_climb(array[int, int] of int: rows) =
  forall(r in index_set_1of2(rows), c in index_set_2of2(rows) where c - 1 in index_set_2of2(rows))(
    rows[r, c - 1] < rows[r, c]);
