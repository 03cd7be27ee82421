include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.balance
  Group the items of \a x by their remainder modulo \a m. \a spread is the size of the largest group minus that
  of the smallest.

  Edge cases: Only groups that are used count, so it is 0 when all items are in one. Remainders are never
  negative: -1 and 2 are together modulo 3.

  Restrictions: \a m is at least 1.

  Words: even distribution over weekdays, balanced remainders, fair shares by day of the week

  Example: balance_modulo(2, [0, 7, 14, 3, 8, 1], 7)
*/
predicate balance_modulo(var int: spread, array[int] of var int: x, int: m) =
  catalog_check_at_least("balance_modulo", "M", m, 1) /\
  if length(x) = 0 then spread = 0 else fzn_balance_modulo(spread, array1d(x), m) endif;

/** @group catalog.balance
  Returns the \a spread for which balance_modulo holds.
*/
function var int: balance_modulo(array[int] of var int: x, int: m) :: promise_total =
  let {
    var 0..max(0, length(x) - 2): spread;
    constraint balance_modulo(spread, x, m);
  } in spread;

function int: balance_modulo(array[int] of int: x, int: m) =
  let { constraint catalog_check_at_least("balance_modulo", "M", m, 1) } in
  catalog_balance([catalog_mod(v, m) | v in x]);

test balance_modulo(int: spread, array[int] of int: x, int: m) = spread = balance_modulo(x, m);

predicate fzn_balance_modulo_reif(var int: spread, array[int] of var int: x, int: m, var bool: b) =
  b <-> spread = balance_modulo(x, m);

% Decomposition
include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

predicate fzn_balance_modulo(var int: spread, array[int] of var int: x, int: m) =
  catalog_balance(spread, [catalog_mod(v, m) | v in x]);
