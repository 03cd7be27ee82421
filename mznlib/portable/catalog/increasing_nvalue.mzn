include "catalog/change.mzn";

/** @group catalog.distinct
  \a x never decreases, and takes \a n distinct values.

  Edge cases: It is 0 for an empty array.

  Words: staircase, number of levels of a sorted sequence, monotone steps, symmetry breaking

  Example: increasing_nvalue(3, [2, 2, 5, 6, 6, 6])
  Marked: 1..2, 3, 4..6 (the values)
*/
predicate increasing_nvalue(var int: n, array[int] of var int: x) =
  if length(x) = 0 then n = 0 else fzn_increasing_nvalue(n, array1d(x)) endif;

/** @group catalog.distinct
  Returns the \a n for which increasing_nvalue holds, and is undefined where there is none.
*/
function var int: increasing_nvalue(array[int] of var int: x) =
  if mzn_in_root_context(true) then
    let {
      var min(1, length(x))..length(x): n;
      constraint increasing_nvalue(n, x);
    } in n
  else
    let { constraint change(x, ">") = 0 } in min(1, length(x)) + change(x, "<")
  endif;

function int: increasing_nvalue(array[int] of int: x) = let { constraint change(x, ">") = 0 } in card({v | v in x});

test increasing_nvalue(int: n, array[int] of int: x) =
  if change(x, ">") = 0 then n = increasing_nvalue(x) else false endif;

predicate fzn_increasing_nvalue_reif(var int: n, array[int] of var int: x, var bool: b) =
  b <-> change(x, ">") = 0 /\ n = min(1, length(x)) + change(x, "<");

% Decomposition
include "catalog/support/steps.mzn";

predicate fzn_increasing_nvalue(var int: n, array[int] of var int: x) =
  not exists(c in catalog_rises(x, -1))(c) /\ catalog_count_steps(n - 1, x, 1..2, catalog_rises(x, 1));
