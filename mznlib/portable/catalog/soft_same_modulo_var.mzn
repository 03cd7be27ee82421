include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  \a changes is the least number of items to change so that each remainder modulo \a m occurs in \a x as often as in
  \a y.

  Edge cases: \a changes is that number exactly, not a bound on it. Remainders are never negative, so -1 and 6 are
  together modulo 7.

  Restrictions: \a x and \a y have the same length. \a m is at least 1.

  Words: distance between two mixes, mismatch, nearly the same, rebalancing moves, per weekday, time of day, cyclic,
  soft_same_modulo

  Example: soft_same_modulo_var(1, [1, 10, 3], [8, 15, 3], 7)
*/
predicate soft_same_modulo_var(var int: changes, array[int] of var int: x, array[int] of var int: y, int: m) =
  changes = soft_same_modulo_var(x, y, m);

test soft_same_modulo_var(int: changes, array[int] of int: x, array[int] of int: y, int: m) =
  changes = soft_same_modulo_var(x, y, m);

/** @group catalog.bags
  Returns the \a changes for which soft_same_modulo_var holds.
*/
function var int: soft_same_modulo_var(array[int] of var int: x, array[int] of var int: y, int: m) :: promise_total =
  let {
    constraint catalog_check_same_length("soft_same_modulo_var", length(x), length(y));
    constraint catalog_check_at_least("soft_same_modulo_var", "M", m, 1);
  } in catalog_unmatched(catalog_remainders(x, m), catalog_remainders(y, m));

function int: soft_same_modulo_var(array[int] of int: x, array[int] of int: y, int: m) =
  let {
    constraint catalog_check_same_length("soft_same_modulo_var", length(x), length(y));
    constraint catalog_check_at_least("soft_same_modulo_var", "M", m, 1);
  } in catalog_unmatched(catalog_remainders(x, m), catalog_remainders(y, m));
