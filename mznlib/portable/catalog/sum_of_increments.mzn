include "catalog/support/fixed.mzn";

/** @group catalog.slopes
  No item of \a x is negative, and the rises of \a x, starting from 0, add up to at most \a limit.

  Edge cases: The first item counts as a rise. A negative \a limit makes it false.

  Also known as: increments_sum, incr_sum, sum_incr, sum_increments

  Words: total increase, sum of rises, start-up cost, units started, hiring cost, total ramping, total variation,
  mileage, wear, radiotherapy, energy, production

  Example: sum_of_increments([2, 2, 5, 1, 3], 7)
  Marked: 1, 2..3, 4..5 (the rises)
*/
predicate sum_of_increments(array[int] of var int: x, var int: limit) =
  if length(x) = 0 then limit >= 0 else fzn_sum_of_increments(array1d(x), limit) endif;

test sum_of_increments(array[int] of int: x, int: limit) =
  forall(v in x)(v >= 0) /\ sum(catalog_rise_sizes([0] ++ array1d(x))) <= limit;

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_sum_of_increments(array[int] of var int: x, var int: limit) =
  forall(v in x)(v >= 0) /\
  if catalog_linear(x) then
    % The sum is limited only from above, so a bound on each rise will do, and that takes no bit.
    let { array[2..length(x)] of var catalog_gaps(x): rise } in
    forall(i in 2..length(x))(x[i] - x[i - 1] <= rise[i]) /\ x[1] + sum(rise) <= limit
  else x[1] + sum(catalog_rise_amounts(x, 1)) <= limit endif;

predicate fzn_sum_of_increments_reif(array[int] of var int: x, var int: limit, var bool: b) =
  b <-> forall(v in x)(v >= 0) /\ x[1] + sum(catalog_rise_amounts(x, 1)) <= limit;
