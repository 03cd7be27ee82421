include "catalog/support/residues.mzn";
include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  \a n is the number of distinct remainders of the items of \a x modulo \a m.

  Edge cases: Remainders are never negative, so -1 and 6 are together modulo 7. An empty array gives 0.

  Restrictions: \a m is at least 1.

  Words: weekdays used, distinct times of day, phases, congruence classes

  Example: nequivalence(2, 7, [3, 10, -1, 6])
*/
predicate nequivalence(var int: n, int: m, array[int] of var int: x) = n = nequivalence(m, x);

test nequivalence(int: n, int: m, array[int] of int: x) = n = nequivalence(m, x);

/** @group catalog.distinct
  Returns the \a n for which nequivalence holds.
*/
function var int: nequivalence(int: m, array[int] of var int: x) :: promise_total =
  let { constraint catalog_check_at_least("nequivalence", "M", m, 1) } in
  catalog_value_count(catalog_remainders(x, m));

function int: nequivalence(int: m, array[int] of int: x) =
  let { constraint catalog_check_at_least("nequivalence", "M", m, 1) } in
  catalog_value_count(catalog_remainders(x, m));
