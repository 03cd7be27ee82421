include "catalog/support/arguments.mzn";

/** @group catalog.logic
  \a result is 1 if some item of \a x is 1, and 0 otherwise.

  Restrictions: \a x has at least two items. All its items are 0 or 1, or the constraint is false.

  Also known as: rel

  Words: disjunction, at least one true, Boolean

  Example: or(1, [0, 1, 0])
*/
predicate or(var int: result, array[int] of var int: x) = result = or(x);

/** @group catalog.logic
  Returns the \a result for which or holds, and is undefined where there is none.
*/
function var int: or(array[int] of var int: x) =
  let {
    constraint catalog_check_length("or", "VARIABLES", length(x), 2);
    constraint forall(v in x)(v in 0..1);
  } in max(x);

function int: or(array[int] of int: x) =
  let {
    constraint catalog_check_length("or", "VARIABLES", length(x), 2);
    constraint forall(v in x)(v in 0..1);
  } in max(x);

test or(int: result, array[int] of int: x) =
  catalog_check_length("or", "VARIABLES", length(x), 2) /\
  if forall(v in x)(v in 0..1) then result = or(x) else false endif;
