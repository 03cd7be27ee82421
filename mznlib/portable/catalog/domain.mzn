include "catalog/support/arguments.mzn";

/** @group catalog.arithmetic
  Every item of \a x lies in \a low..\a up.

  Edge cases: Both ends are included. It holds on an empty array.

  Restrictions: \a low is at most \a up.

  Words: bounds, range, all between, limits, minimum and maximum level, dom

  Example: domain([4, 7, 5], 4, 8)
*/
predicate domain(array[int] of var int: x, int: low, int: up) =
  catalog_check_at_least("domain", "UP", up, low) /\ forall(v in x)(v in low..up);

test domain(array[int] of int: x, int: low, int: up) =
  catalog_check_at_least("domain", "UP", up, low) /\ forall(v in x)(v in low..up);
