include "catalog/support/fixed.mzn";

/** @group catalog.balance
  \a spread is how often the most frequent value of \a x occurs, minus how often the rarest does.

  Edge cases: Only values that occur count, so it is 0 when all items are equal.

  Words: fair shares, balanced workload, even distribution, load balancing, same number of shifts for each person,
  equally often, spread between most and least used, roster, level the workload, load levelling

  Example: balance(2, [4, 1, 4, 7, 4, 1])
*/
predicate balance(var int: spread, array[int] of var int: x) =
  if length(x) = 0 then spread = 0 else fzn_balance(spread, array1d(x)) endif;

/** @group catalog.balance
  Returns the \a spread for which balance holds.
*/
function var int: balance(array[int] of var int: x) :: promise_total =
  let {
    var 0..max(0, length(x) - 2): spread;
    constraint balance(spread, x);
  } in spread;

function int: balance(array[int] of int: x) = catalog_balance(array1d(x));

test balance(int: spread, array[int] of int: x) = spread = balance(x);

predicate fzn_balance_reif(var int: spread, array[int] of var int: x, var bool: b) = b <-> spread = balance(x);

% Decomposition
include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

predicate fzn_balance(var int: spread, array[int] of var int: x) = catalog_balance(spread, x);
