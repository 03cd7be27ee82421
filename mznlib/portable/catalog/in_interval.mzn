include "catalog/support/arguments.mzn";

/** @group catalog.bounds
  \a value is in \a low..\a up.

  Restrictions: \a low is at most \a up.

  Also known as: dom, in

  Words: within bounds, between two limits, in a range

  Example: in_interval(4, 2, 6)
*/
predicate in_interval(var int: value, int: low, int: up) =
  catalog_check_at_least("in_interval", "UP", up, low) /\ value in low..up;

test in_interval(int: value, int: low, int: up) =
  catalog_check_at_least("in_interval", "UP", up, low) /\ value in low..up;
