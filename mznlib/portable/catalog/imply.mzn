include "catalog/support/arguments.mzn";

/** @group catalog.logic
  \a result is 1 if the first item of \a x is 0 or the second is 1, and 0 otherwise.

  Restrictions: \a x has exactly two items. Both are 0 or 1, or the constraint is false.

  Also known as: rel, ifthen

  Words: if then, implication, requires, Boolean

  Example: imply(0, [1, 0])
*/
predicate imply(var int: result, array[int] of var int: x) = result = imply(x);

/** @group catalog.logic
  Returns the \a result for which imply holds, and is undefined where there is none.
*/
function var int: imply(array[int] of var int: x) =
  let {
    constraint catalog_check(length(x) = 2, "imply", "VARIABLES must have exactly 2 items, but has \(length(x))");
    array[int] of var int: xs = array1d(x);
    constraint forall(v in xs)(v in 0..1);
  } in bool2int(xs[1] <= xs[2]);

function int: imply(array[int] of int: x) =
  let {
    constraint catalog_check(length(x) = 2, "imply", "VARIABLES must have exactly 2 items, but has \(length(x))");
    array[int] of int: xs = array1d(x);
    constraint forall(v in xs)(v in 0..1);
  } in bool2int(xs[1] <= xs[2]);

test imply(int: result, array[int] of int: x) =
  catalog_check(length(x) = 2, "imply", "VARIABLES must have exactly 2 items, but has \(length(x))") /\
  if forall(v in x)(v in 0..1) then result = imply(x) else false endif;
