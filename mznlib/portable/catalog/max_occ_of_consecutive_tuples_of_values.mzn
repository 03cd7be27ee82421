include "catalog/support/shared_tuples.mzn";

/** @group catalog.vectors
  No row repeats a value, and \a most is the largest number of \a rows in which the same \a k values stand side by
  side, in the same order or its reverse.

  Edge cases: \a most is that number exactly, not a limit on it. For a limit, compare the function with it.

  Restrictions: There is a row, \a most is at least 1, and \a k is at least 2 and less than the length of a row.

  Words: seating plan, neighbours meet once, repeated adjacency, repeated subsequence, carry-over, shared route
  segment, design

  Example: max_occ_of_consecutive_tuples_of_values(2, 2, [| 1, 2, 3 | 4, 3, 2 | 2, 5, 3 |])
*/
predicate max_occ_of_consecutive_tuples_of_values(int: most, int: k, array[int, int] of var int: rows) =
  catalog_check_max_occ_of_consecutive_tuples_of_values(most, k, rows) /\
  catalog_no_row_repeats(rows) /\ most = catalog_most_shared_window(k, rows);

test max_occ_of_consecutive_tuples_of_values(int: most, int: k, array[int, int] of int: rows) =
  catalog_check_max_occ_of_consecutive_tuples_of_values(most, k, rows) /\
  catalog_no_row_repeats(rows) /\ most = catalog_most_shared_window(k, rows);

/** @group catalog.vectors
  Returns the \a most for which the predicate holds, and is undefined when a row repeats a value.
*/
function var int: max_occ_of_consecutive_tuples_of_values(int: k, array[int, int] of var int: rows) =
  let {
    constraint catalog_check_tuple_size("max_occ_of_consecutive_tuples_of_values", k, rows);
    constraint catalog_no_row_repeats(rows);
  } in catalog_most_shared_window(k, rows);

function int: max_occ_of_consecutive_tuples_of_values(int: k, array[int, int] of int: rows) =
  let {
    constraint catalog_check_tuple_size("max_occ_of_consecutive_tuples_of_values", k, rows);
    constraint catalog_no_row_repeats(rows);
  } in catalog_most_shared_window(k, rows);

test catalog_check_max_occ_of_consecutive_tuples_of_values(int: most, int: k, array[int, int] of var int: rows) =
  catalog_check_at_least("max_occ_of_consecutive_tuples_of_values", "MAX", most, 1) /\
  catalog_check_tuple_size("max_occ_of_consecutive_tuples_of_values", k, rows);
