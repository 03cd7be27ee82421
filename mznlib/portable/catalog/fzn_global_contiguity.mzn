include "regular.mzn";
include "catalog/valley.mzn";

predicate fzn_global_contiguity(array[int] of var int: x) =
  % The states are before, among and after the ones.
  forall(v in x)(v in 0..1) /\ regular([1 + v | v in x], 3, 2, [| 1, 2 | 3, 2 | 3, 0 |], 1, 1..3);

predicate fzn_global_contiguity_reif(array[int] of var int: x, var bool: b) =
  b <-> forall(v in x)(v in 0..1) /\ valley(x) = 0;
