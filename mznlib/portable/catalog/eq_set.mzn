/** @group catalog.sets
  The sets \a x and \a y have the same members.

  Edge cases: Two empty sets are equal.

  Words: equal sets, same members, same team, set equality

  Example: eq_set({2, 7}, {7, 2})
*/
predicate eq_set(var set of $$A: x, var set of $$B: y) = catalog_eq_set_holds(x, y);

test eq_set(set of $$A: x, set of $$B: y) = catalog_eq_set_holds(x, y);

predicate catalog_eq_set_holds(var set of int: x, var set of int: y) = x = y;

test catalog_eq_set_holds(set of int: x, set of int: y) = x = y;
