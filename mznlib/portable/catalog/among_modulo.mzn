include "catalog/support/arguments.mzn";
include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";
include "catalog/support/values.mzn";

/** @group catalog.counting
  \a n is the number of items of \a x that leave \a remainder modulo \a m.

  Edge cases: Remainders are never negative: -1 leaves 2 modulo 3.

  Restrictions: \a m is at least 1, and \a remainder is in 0..\a m - 1.

  Words: count even or odd items, count multiples, count by weekday

  Example: among_modulo(3, [2, 5, -1, 6], 2, 3)
*/
predicate among_modulo(var int: n, array[int] of var int: x, int: remainder, int: m) =
  n = among_modulo(x, remainder, m);

/** @group catalog.counting
  Returns the \a n for which among_modulo holds.
*/
function var int: among_modulo(array[int] of var int: x, int: remainder, int: m) :: promise_total =
  let { constraint catalog_check_among_modulo(remainder, m) } in
  catalog_among([catalog_mod(v, m) | v in x], {remainder});

function int: among_modulo(array[int] of int: x, int: remainder, int: m) =
  let { constraint catalog_check_among_modulo(remainder, m) } in sum(v in x)(catalog_mod(v, m) = remainder);

test among_modulo(int: n, array[int] of int: x, int: remainder, int: m) = n = among_modulo(x, remainder, m);

test catalog_check_among_modulo(int: remainder, int: m) =
  catalog_check_at_least("among_modulo", "QUOTIENT", m, 1) /\
  catalog_check_between("among_modulo", "REMAINDER", remainder, 0, m - 1);
