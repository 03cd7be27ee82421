include "javacat/order.mzn";
% MiniZinc 2.6 calls this from arg_min.mzn without including it.
include "arg_max.mzn";

predicate fzn_minimum_arg_int(array[int] of var int: xs, var int: idx) =
  if length(xs) = 0 then false else idx = min(index_set(xs)) - 1 + javacat_first_greatest([-v | v in xs]) endif;
