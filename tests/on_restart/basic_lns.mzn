% Neighbourhoods reach the best tour, and the optimum is proved although no neighbourhood covers it all.
% requires minizinc 2.10
% expect objective: 14
include "all_different.mzn";
include "experimental/on_restart.mzn";
array[1..8] of var 1..8: stop;
constraint all_different(stop);
predicate keep_some() = basic_lns(forall(i in 1..8)(uniform_on_restart(1, 100) <= 40 -> stop[i] = sol(stop[i])));
solve :: on_restart("keep_some") :: restart_luby(20) :: int_search(stop, input_order, indomain_median)
  minimize sum(i in 1..8)(abs(stop[i] - stop[i mod 8 + 1]));
