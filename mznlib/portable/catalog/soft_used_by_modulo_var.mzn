include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  \a changes is the least number of items to change so that each remainder modulo \a m occurs in \a x at least as
  often as in \a y.

  Edge cases: \a changes is that number exactly, not a bound on it. Remainders are never negative, so -1 and 6 are
  together modulo 7.

  Restrictions: \a y is no longer than \a x. \a m is at least 1.

  Words: unmet demand, shortage, uncovered shifts, missing stock, per weekday, time of day, cyclic,
  soft_used_by_modulo

  Example: soft_used_by_modulo_var(1, [8, 15, 3], [3, 24], 7)
*/
predicate soft_used_by_modulo_var(var int: changes, array[int] of var int: x, array[int] of var int: y, int: m) =
  changes = soft_used_by_modulo_var(x, y, m);

test soft_used_by_modulo_var(int: changes, array[int] of int: x, array[int] of int: y, int: m) =
  changes = soft_used_by_modulo_var(x, y, m);

/** @group catalog.bags
  Returns the \a changes for which soft_used_by_modulo_var holds.
*/
function var int: soft_used_by_modulo_var(array[int] of var int: x, array[int] of var int: y, int: m) :: promise_total =
  let {
    constraint catalog_check_no_longer("soft_used_by_modulo_var", length(x), length(y));
    constraint catalog_check_at_least("soft_used_by_modulo_var", "M", m, 1);
  } in catalog_unmatched(catalog_remainders(x, m), catalog_remainders(y, m));

function int: soft_used_by_modulo_var(array[int] of int: x, array[int] of int: y, int: m) =
  let {
    constraint catalog_check_no_longer("soft_used_by_modulo_var", length(x), length(y));
    constraint catalog_check_at_least("soft_used_by_modulo_var", "M", m, 1);
  } in catalog_unmatched(catalog_remainders(x, m), catalog_remainders(y, m));
