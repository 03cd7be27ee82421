include "catalog/support/arguments.mzn";
include "catalog/support/values.mzn";

/** @group catalog.counting
  \a n is the number of items of \a x in \a low..\a up.

  Edge cases: Both ends are included.

  Restrictions: \a low is at most \a up.

  Words: count items in a range, hours within a band, number above a threshold

  Example: among_interval(3, [2, 9, 4, 5, 1], 2, 5)
*/
predicate among_interval(var int: n, array[int] of var int: x, int: low, int: up) = n = among_interval(x, low, up);

/** @group catalog.counting
  Returns the \a n for which among_interval holds.
*/
function var int: among_interval(array[int] of var int: x, int: low, int: up) :: promise_total =
  let { constraint catalog_check_at_least("among_interval", "UP", up, low) } in
  catalog_among(array1d(x), low..up);

function int: among_interval(array[int] of int: x, int: low, int: up) =
  let { constraint catalog_check_at_least("among_interval", "UP", up, low) } in sum(v in x)(v in low..up);

test among_interval(int: n, array[int] of int: x, int: low, int: up) = n = among_interval(x, low, up);
