include "catalog/support/arguments.mzn";

/** @group catalog.logic
  \a result is 1 if the two items of \a x are equal, and 0 otherwise.

  Restrictions: \a x has exactly two items. Both are 0 or 1, or the constraint is false.

  Also known as: eq

  Words: if and only if, both or neither, Boolean

  Example: equivalent(1, [0, 0])
*/
predicate equivalent(var int: result, array[int] of var int: x) = result = equivalent(x);

/** @group catalog.logic
  Returns the \a result for which equivalent holds, and is undefined where there is none.
*/
function var int: equivalent(array[int] of var int: x) =
  let {
    constraint catalog_check(length(x) = 2, "equivalent", "VARIABLES must have exactly 2 items, but has \(length(x))");
    array[int] of var int: xs = array1d(x);
    constraint forall(v in xs)(v in 0..1);
  } in bool2int(xs[1] = xs[2]);

function int: equivalent(array[int] of int: x) =
  let {
    constraint catalog_check(length(x) = 2, "equivalent", "VARIABLES must have exactly 2 items, but has \(length(x))");
    array[int] of int: xs = array1d(x);
    constraint forall(v in xs)(v in 0..1);
  } in bool2int(xs[1] = xs[2]);

test equivalent(int: result, array[int] of int: x) =
  catalog_check(length(x) = 2, "equivalent", "VARIABLES must have exactly 2 items, but has \(length(x))") /\
  if forall(v in x)(v in 0..1) then result = equivalent(x) else false endif;
