include "catalog/support/arguments.mzn";

/** @group catalog.logic
  \a result is 1 if every item of \a x is 1, and 0 otherwise.

  Restrictions: \a x has at least two items. All its items are 0 or 1, or the constraint is false.

  Also known as: rel

  Words: conjunction, all true, Boolean

  Example: and(0, [1, 0, 1])
*/
predicate and(var int: result, array[int] of var int: x) =
  catalog_check_length("and", "VARIABLES", length(x), 2) /\ fzn_and(result, array1d(x));

/** @group catalog.logic
  Returns the \a result for which and holds, and is undefined where there is none.
*/
function var int: and(array[int] of var int: x) =
  if mzn_in_root_context(true) then
    let {
      var 0..1: result;
      constraint and(result, x);
    } in result
  else
    let {
      constraint catalog_check_length("and", "VARIABLES", length(x), 2);
      constraint forall(v in x)(v in 0..1);
    } in min(x)
  endif;

function int: and(array[int] of int: x) =
  let {
    constraint catalog_check_length("and", "VARIABLES", length(x), 2);
    constraint forall(v in x)(v in 0..1);
  } in min(x);

test and(int: result, array[int] of int: x) =
  catalog_check_length("and", "VARIABLES", length(x), 2) /\
  if forall(v in x)(v in 0..1) then result = and(x) else false endif;

predicate fzn_and_reif(var int: result, array[int] of var int: x, var bool: b) =
  b <-> forall(v in x)(v in 0..1) /\ result = min(x);

% Decomposition
include "regular.mzn";

predicate fzn_and(var int: result, array[int] of var int: x) =
  % The states are: only ones so far, a zero seen, and the result read.
  result in 0..1 /\ forall(v in x)(v in 0..1) /\
  regular([1 + v | v in x] ++ [3 + result], 3, 4, [| 2, 1, 0, 3 | 2, 2, 3, 0 | 0, 0, 0, 0 |], 1, {3});
