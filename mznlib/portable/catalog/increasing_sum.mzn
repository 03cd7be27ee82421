include "increasing.mzn";

/** @group catalog.sums
  \a x never decreases, and its sum is \a total.

  Edge cases: The sum of an empty array is 0.

  Also known as: increasing_sum_ctr, increasing_sum_eq

  Words: sorted with a given total, integer partition, symmetry breaking

  Example: increasing_sum([1, 1, 4, 6], 12)
*/
predicate increasing_sum(array[int] of var int: x, var int: total) = total = increasing_sum(x);

/** @group catalog.sums
  Returns the \a total for which increasing_sum holds, and is undefined where there is none.
*/
function var int: increasing_sum(array[int] of var int: x) = let { constraint increasing(array1d(x)) } in sum(x);

function int: increasing_sum(array[int] of int: x) = let { constraint array1d(x) = sort(array1d(x)) } in sum(x);

test increasing_sum(array[int] of int: x, int: total) =
  if array1d(x) = sort(array1d(x)) then total = increasing_sum(x) else false endif;
