include "catalog/support/shapes.mzn";

predicate fzn_sum_of_increments(array[int] of var int: x, var int: limit) =
  forall(v in x)(v >= 0) /\ x[1] + sum(catalog_rise_amounts(x, 1)) <= limit;

predicate fzn_sum_of_increments_reif(array[int] of var int: x, var int: limit, var bool: b) =
  b <-> forall(v in x)(v >= 0) /\ x[1] + sum(catalog_rise_amounts(x, 1)) <= limit;
