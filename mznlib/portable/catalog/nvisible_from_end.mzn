/** @group catalog.slopes
  \a n is the number of items of \a x that are greater than all after them.

  Edge cases: The last item counts, and an equal one does not. It is 0 for an empty array.

  Also known as: nvisible, nvisible_from_right

  Words: skyscrapers, visible from the right, records from the end, suffix maxima

  Example: nvisible_from_end(3, [5, 7, 3, 4, 4, 1, 2])
  Marked: 2, 5, 7 (the visible items)
*/
predicate nvisible_from_end(var int: n, array[int] of var int: x) =
  if length(x) = 0 then n = 0 else fzn_nvisible_from_end(n, array1d(x)) endif;

/** @group catalog.slopes
  Returns the \a n for which nvisible_from_end holds.
*/
function var int: nvisible_from_end(array[int] of var int: x) :: promise_total =
  let {
    var min(1, length(x))..length(x): n;
    constraint nvisible_from_end(n, x);
  } in n;

function int: nvisible_from_end(array[int] of int: x) =
  let { array[int] of int: xs = array1d(x) } in
  sum(i in index_set(xs))(forall(j in i + 1..length(xs))(xs[j] < xs[i]));

test nvisible_from_end(int: n, array[int] of int: x) = n = nvisible_from_end(x);

predicate fzn_nvisible_from_end_reif(var int: n, array[int] of var int: x, var bool: b) =
  b <-> n = nvisible_from_end(x);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_nvisible_from_end(var int: n, array[int] of var int: x) = catalog_visible(n, reverse(x));
