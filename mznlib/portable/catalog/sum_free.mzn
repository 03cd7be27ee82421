/** @group catalog.sets
  No sum of two of the \a members is itself a member.

  Edge cases: The two may be the same, so a set that holds 0, or a number and its double, is not sum-free.

  Limit: There is a clause for each pair of possible members whose sum is possible too, so the size grows with the
  square of their number. A hundred of any size are fine; a range of a million is not.

  Words: Schur numbers, sum-free set, additive combinatorics, intermodulation, no a + b = c

  Example: sum_free({2, 3, 7, 8})
*/
predicate sum_free(var set of int: members) =
  let { set of int: possible = ub(members) } in
  forall(a, b in possible where a <= b /\ a + b in possible)(not (a in members /\ b in members /\ a + b in members));

test sum_free(set of int: members) =
  let { set of int: possible = ub(members) } in
  forall(a, b in possible where a <= b /\ a + b in possible)(not (a in members /\ b in members /\ a + b in members));
