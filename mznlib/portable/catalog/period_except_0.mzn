include "catalog/support/neighbours.mzn";

/** @group catalog.windows
  \a p is the least distance, from 1, at which x[i] \a ctr x[i + p] holds for every i where neither of the two is 0.

  Edge cases: It is the length of \a x if no shorter distance does. The last repeat may be incomplete. Only the least
  distance counts, as the catalog's text says; its checker accepts others too. A 0 need not stand for the same value
  towards both sides.

  Restrictions: \a x is not empty, and \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: repeating roster with absences, periodic with wildcards, cycle length, holidays in a work pattern

  Example: period_except_0(2, [4, 7, 0, 7, 4], "=")
*/
predicate period_except_0(var int: p, array[int] of var int: x, string: ctr) =
  p = period_except_0(x, ctr);

test period_except_0(int: p, array[int] of int: x, string: ctr) =
  p = period_except_0(x, ctr);

/** @group catalog.windows
  Returns the \a p for which period_except_0 holds.
*/
function var int: period_except_0(array[int] of var int: x, string: ctr) :: promise_total =
  let {
    constraint catalog_check_length("period_except_0", "VARIABLES", length(x), 1);
    constraint catalog_check_comparison("period_except_0", "CTR", ctr);
  } in catalog_least_period(array1d(x), [ctr], true);

function int: period_except_0(array[int] of int: x, string: ctr) =
  let {
    constraint catalog_check_length("period_except_0", "VARIABLES", length(x), 1);
    constraint catalog_check_comparison("period_except_0", "CTR", ctr);
  } in catalog_least_period(array1d(x), [ctr], true);
