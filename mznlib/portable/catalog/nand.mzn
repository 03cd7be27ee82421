include "catalog/support/arguments.mzn";

/** @group catalog.logic
  \a result is 1 if some item of \a x is 0, and 0 otherwise.

  Restrictions: \a x has at least two items. All its items are 0 or 1, or the constraint is false.

  Also known as: clause

  Words: not all true, not both, mutual exclusion, Boolean

  Example: nand(1, [1, 0, 1])
*/
predicate nand(var int: result, array[int] of var int: x) = result = nand(x);

/** @group catalog.logic
  Returns the \a result for which nand holds, and is undefined where there is none.
*/
function var int: nand(array[int] of var int: x) =
  let {
    constraint catalog_check_length("nand", "VARIABLES", length(x), 2);
    constraint forall(v in x)(v in 0..1);
  } in 1 - min(x);

function int: nand(array[int] of int: x) =
  let {
    constraint catalog_check_length("nand", "VARIABLES", length(x), 2);
    constraint forall(v in x)(v in 0..1);
  } in 1 - min(x);

test nand(int: result, array[int] of int: x) =
  catalog_check_length("nand", "VARIABLES", length(x), 2) /\
  if forall(v in x)(v in 0..1) then result = nand(x) else false endif;
