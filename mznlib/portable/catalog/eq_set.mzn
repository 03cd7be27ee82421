/** @group catalog.sets
  The sets \a x and \a y have the same members.

  Edge cases: Two empty sets are equal.

  Words: equal sets, same members, same team, set equality

  Example: eq_set({2, 7}, {7, 2})
*/
predicate eq_set(var set of $$A: x, var set of $$B: y) = x = y;

test eq_set(set of $$A: x, set of $$B: y) = x = y;
