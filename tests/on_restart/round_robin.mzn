% Each neighbourhood may change one half, and each soon has nothing left to give.
% requires minizinc 2.10
% expect objective: 36
include "experimental/on_restart.mzn";
array[1..4] of var 0..9: x;
predicate keep(set of int: kept) = forall(i in kept)(x[i] = sol(x[i]));
predicate halves() = round_robin([keep(1..2), keep(3..4), keep(1..2), keep(3..4)]);
solve :: on_restart("halves") :: int_search(x, input_order, indomain_min) maximize sum(x);
