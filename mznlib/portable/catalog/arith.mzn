include "catalog/support/arguments.mzn";

/** @group catalog.bounds
  Every item of \a x stands in the relation \a relop to \a value.

  Edge cases: It holds for an empty array.

  Restrictions: \a relop is "=", "!=", "<", "<=", ">" or ">=".

  Also known as: rel

  Words: bound on every item, all below a limit, all above a threshold, cap on each value

  Example: arith([3, 0, 4], "<", 5)
*/
predicate arith(array[int] of var int: x, string: relop, int: value) =
  catalog_check_comparison("arith", "RELOP", relop) /\
  forall(v in x)(catalog_compare(v, catalog_code(relop), value));

test arith(array[int] of int: x, string: relop, int: value) =
  catalog_check_comparison("arith", "RELOP", relop) /\
  forall(v in x)(catalog_compare(v, catalog_code(relop), value));
