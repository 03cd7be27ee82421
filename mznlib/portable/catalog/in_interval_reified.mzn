include "catalog/support/arguments.mzn";

/** @group catalog.arithmetic
  \a inside is 1 if \a x lies in \a low..\a up, and 0 if not.

  Edge cases: Both ends are included. \a inside may be a Boolean.

  Restrictions: \a low is at most \a up.

  Words: indicator, flag, within a range, inside a time window, dom_reified, in_reified

  Example: in_interval_reified(9, 2, 6, 0)
*/
predicate in_interval_reified(var int: x, int: low, int: up, var int: inside) =
  inside = in_interval_reified(x, low, up);

test in_interval_reified(int: x, int: low, int: up, int: inside) = inside = in_interval_reified(x, low, up);

/** @group catalog.arithmetic
  Returns the \a inside for which in_interval_reified holds.
*/
function var int: in_interval_reified(var int: x, int: low, int: up) :: promise_total =
  let { constraint catalog_check_at_least("in_interval_reified", "UP", up, low) } in bool2int(x in low..up);

function int: in_interval_reified(int: x, int: low, int: up) =
  let { constraint catalog_check_at_least("in_interval_reified", "UP", up, low) } in bool2int(x in low..up);
