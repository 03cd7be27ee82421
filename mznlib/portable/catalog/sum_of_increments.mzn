include "catalog/fzn_sum_of_increments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.slopes
  No item of \a x is negative, and the rises of \a x, starting from 0, add up to at most \a limit.

  Edge cases: The first item counts as a rise. A negative \a limit makes it false.

  Also known as: increments_sum, incr_sum, sum_incr, sum_increments

  Example: sum_of_increments([2, 2, 5, 1, 3], 7)
  Marked: 1, 2..3, 4..5 (the rises)
*/
predicate sum_of_increments(array[int] of var int: x, var int: limit) =
  if length(x) = 0 then limit >= 0 else fzn_sum_of_increments(array1d(x), limit) endif;

test sum_of_increments(array[int] of int: x, int: limit) =
  forall(v in x)(v >= 0) /\ sum(catalog_rise_sizes([0] ++ array1d(x))) <= limit;
