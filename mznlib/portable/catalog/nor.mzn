include "catalog/support/arguments.mzn";

/** @group catalog.logic
  \a result is 1 if every item of \a x is 0, and 0 otherwise.

  Restrictions: \a x has at least two items. All its items are 0 or 1, or the constraint is false.

  Also known as: clause

  Words: none true, neither, Boolean

  Example: nor(0, [0, 1, 0])
*/
predicate nor(var int: result, array[int] of var int: x) = result = nor(x);

/** @group catalog.logic
  Returns the \a result for which nor holds, and is undefined where there is none.
*/
function var int: nor(array[int] of var int: x) =
  let {
    constraint catalog_check_length("nor", "VARIABLES", length(x), 2);
    constraint forall(v in x)(v in 0..1);
  } in 1 - max(x);

function int: nor(array[int] of int: x) =
  let {
    constraint catalog_check_length("nor", "VARIABLES", length(x), 2);
    constraint forall(v in x)(v in 0..1);
  } in 1 - max(x);

test nor(int: result, array[int] of int: x) =
  catalog_check_length("nor", "VARIABLES", length(x), 2) /\
  if forall(v in x)(v in 0..1) then result = nor(x) else false endif;
