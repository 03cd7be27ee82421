include "catalog/support/neighbours.mzn";

/** @group catalog.windows
  \a p is the least distance, from 1, at which x[i] \a ctr x[i + p] holds for every i.

  Edge cases: It is the length of \a x if no shorter distance does. The last repeat may be incomplete. Only the least
  distance counts, as the catalog's text says; its checker accepts others too.

  Restrictions: \a x is not empty, and \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: periodic, repeating pattern, cycle length, repeats every, rotation length

  Example: period(3, [2, 5, 5, 2, 5, 5, 2], "=")
*/
predicate period(var int: p, array[int] of var int: x, string: ctr) =
  p = period(x, ctr);

test period(int: p, array[int] of int: x, string: ctr) =
  p = period(x, ctr);

/** @group catalog.windows
  Returns the \a p for which period holds.
*/
function var int: period(array[int] of var int: x, string: ctr) :: promise_total =
  let {
    constraint catalog_check_length("period", "VARIABLES", length(x), 1);
    constraint catalog_check_comparison("period", "CTR", ctr);
  } in catalog_least_period(array1d(x), [ctr], false);

function int: period(array[int] of int: x, string: ctr) =
  let {
    constraint catalog_check_length("period", "VARIABLES", length(x), 1);
    constraint catalog_check_comparison("period", "CTR", ctr);
  } in catalog_least_period(array1d(x), [ctr], false);
