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
