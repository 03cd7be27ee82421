include "regular.mzn";

predicate fzn_and(var int: result, array[int] of var int: x) =
  % The states are: only ones so far, a zero seen, and the result read.
  result in 0..1 /\ forall(v in x)(v in 0..1) /\
  regular([1 + v | v in x] ++ [3 + result], 3, 4, [| 2, 1, 0, 3 | 2, 2, 3, 0 | 0, 0, 0, 0 |], 1, {3});
