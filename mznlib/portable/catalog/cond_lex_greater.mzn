include "catalog/support/relations.mzn";

/** @group catalog.lookup
  \a x and \a y are both among the \a rows, and \a x comes later than \a y.

  Edge cases: Only the order of the rows matters, not their values. Equal arrays do not satisfy it.

  Restrictions: \a x and \a y are not empty and as long as a row, and the rows all differ.

  Words: preference list, ranked combinations, less preferred, seniority, custom order, conditional preferences

  Example: cond_lex_greater([2, 9], [1, 4], [| 1, 4 | 2, 9 | 2, 7 |])
*/
predicate cond_lex_greater(array[int] of var int: x, array[int] of var int: y, array[int, int] of int: rows) =
  catalog_check_same_length("cond_lex_greater", length(x), length(y)) /\
  catalog_check_preferences("cond_lex_greater", "VECTOR1", length(x), rows) /\
  catalog_preferred(x, catalog_code(">"), y, rows);

test cond_lex_greater(array[int] of int: x, array[int] of int: y, array[int, int] of int: rows) =
  catalog_check_same_length("cond_lex_greater", length(x), length(y)) /\
  catalog_check_preferences("cond_lex_greater", "VECTOR1", length(x), rows) /\
  catalog_preferred(x, catalog_code(">"), y, rows);
