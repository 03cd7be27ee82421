include "catalog/support/relations.mzn";

/** @group catalog.lookup
  \a x equals one of the \a rows.

  Edge cases: It is false if there is no row. Rows may repeat. Unlike the standard table, it can be negated at any
  width.

  Restrictions: \a x is not empty, and as long as a row.

  Words: allowed combinations, compatibility, configurations, allowed patterns, table, case, extension, extensional,
  extensional_support, extensional_supportva, extensional_supportmdd, extensional_supportstr, feastupleac, allowed
  tuples, compatibility table

  Example: in_relation([2, 7], [| 1, 4 | 2, 7 | 2, 9 |])
*/
predicate in_relation(array[int] of var int: x, array[int, int] of int: rows) =
  catalog_check_relation("in_relation", "VARIABLES", length(x), rows) /\ catalog_in_rows(x, rows);

test in_relation(array[int] of int: x, array[int, int] of int: rows) =
  catalog_check_relation("in_relation", "VARIABLES", length(x), rows) /\ catalog_in_rows(x, rows);
