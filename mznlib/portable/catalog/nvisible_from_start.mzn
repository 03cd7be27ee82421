/** @group catalog.slopes
  \a n is the number of items of \a x that are greater than all before them.

  Edge cases: The first item counts, and an equal one does not. It is 0 for an empty array.

  Also known as: nvisible, nvisible_from_left

  Words: skyscrapers, visible from the left, record highs, new maxima, prefix maxima

  Example: nvisible_from_start(3, [2, 1, 4, 4, 3, 7, 5])
  Marked: 1, 3, 6 (the visible items)
*/
predicate nvisible_from_start(var int: n, array[int] of var int: x) =
  if length(x) = 0 then n = 0 else fzn_nvisible_from_start(n, array1d(x)) endif;

/** @group catalog.slopes
  Returns the \a n for which nvisible_from_start holds.
*/
function var int: nvisible_from_start(array[int] of var int: x) :: promise_total =
  let {
    var min(1, length(x))..length(x): n;
    constraint nvisible_from_start(n, x);
  } in n;

function int: nvisible_from_start(array[int] of int: x) =
  let { array[int] of int: xs = array1d(x) } in sum(i in index_set(xs))(forall(j in 1..i - 1)(xs[j] < xs[i]));

test nvisible_from_start(int: n, array[int] of int: x) = n = nvisible_from_start(x);

predicate fzn_nvisible_from_start_reif(var int: n, array[int] of var int: x, var bool: b) =
  b <-> n = nvisible_from_start(x);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_nvisible_from_start(var int: n, array[int] of var int: x) = catalog_visible(n, x);
