include "catalog/support/relations.mzn";

/** @group catalog.lookup
  \a x equals the one of the \a rows whose index is \a rank.

  Edge cases: It is false if \a x is not a row.

  Restrictions: \a x is not empty and as long as a row, and the rows all differ.

  Words: preference list, ranked combinations, rank of a pattern, which row, conditional preferences

  Example: cond_lex_cost([2, 7], [| 1, 4 | 2, 9 | 2, 7 |], 3)
*/
predicate cond_lex_cost(array[int] of var int: x, array[int, int] of int: rows, var int: rank) =
  catalog_check_preferences("cond_lex_cost", "VECTOR", length(x), rows) /\
  catalog_in_rows(array1d(x) ++ [rank], catalog_numbered_rows(rows));

test cond_lex_cost(array[int] of int: x, array[int, int] of int: rows, int: rank) =
  catalog_check_preferences("cond_lex_cost", "VECTOR", length(x), rows) /\
  catalog_in_rows(array1d(x) ++ [rank], catalog_numbered_rows(rows));

/** @group catalog.lookup
  Returns the \a rank for which cond_lex_cost holds, and is undefined where there is none.
*/
function var int: cond_lex_cost(array[int] of var int: x, array[int, int] of int: rows) =
  let {
    constraint catalog_check_preferences("cond_lex_cost", "VECTOR", length(x), rows);
    constraint catalog_in_rows(x, rows);
  } in catalog_row_index(x, rows);

function int: cond_lex_cost(array[int] of int: x, array[int, int] of int: rows) =
  let {
    constraint catalog_check_preferences("cond_lex_cost", "VECTOR", length(x), rows);
    constraint catalog_in_rows(x, rows);
  } in catalog_row_index(x, rows);
