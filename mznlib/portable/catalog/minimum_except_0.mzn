include "catalog/support/arguments.mzn";
include "catalog/support/counters.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.picking
  \a value is the least item of \a x that is not 0, or \a fallback when all are 0.

  Restrictions: \a x is not empty, and \a fallback is at least 1. All items are in 0..\a fallback, or the
  constraint is false.

  Words: smallest non-zero value, minimum ignoring zeros, minimum stable output

  Example: minimum_except_0(3, [0, 7, 3, 0], 100)
*/
predicate minimum_except_0(var int: value, array[int] of var int: x, int: fallback) =
  value = minimum_except_0(x, fallback);

/** @group catalog.picking
  Returns the \a value for which minimum_except_0 holds, and is undefined where there is none.
*/
function var int: minimum_except_0(array[int] of var int: x, int: fallback) =
  let {
    constraint catalog_check_minimum_except_0(x, fallback);
    constraint forall(v in x)(v in 0..fallback);
  } in min(v in x)(catalog_either(v = 0, fallback, v));

function int: minimum_except_0(array[int] of int: x, int: fallback) =
  let {
    constraint catalog_check_minimum_except_0(x, fallback);
    constraint forall(v in x)(v in 0..fallback);
  } in catalog_min_or([v | v in x where v != 0], fallback);

test minimum_except_0(int: value, array[int] of int: x, int: fallback) =
  catalog_check_minimum_except_0(x, fallback) /\
  if forall(v in x)(v in 0..fallback) then value = minimum_except_0(x, fallback) else false endif;

test catalog_check_minimum_except_0(array[int] of var int: x, int: fallback) =
  catalog_check_length("minimum_except_0", "VARIABLES", length(x), 1) /\
  catalog_check_at_least("minimum_except_0", "DEFAULT", fallback, 1);
