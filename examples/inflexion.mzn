% A hydro turbine must follow the day's demand, but each switch between ramping up and ramping down
% wears its gates. Find the output that wastes least water with at most two such turns.
% expect objective: 7
include "catalog.mzn";

array[int] of int: demand = [3, 2, 4, 7, 6, 8, 5, 6, 4, 7, 9, 5];
set of int: Hour = index_set(demand);
array[Hour] of var 0..10: power;

constraint forall(h in Hour)(power[h] >= demand[h]);
constraint inflexion(power) <= 2;

var int: waste = sum(power) - sum(demand);
solve minimize waste;

output ["hour demand power\n"] ++
  [show_int(4, h) ++ show_int(7, demand[h]) ++ show_int(6, power[h]) ++ "  " ++
   concat([if k <= demand[h] then "#" else "+" endif | k in 1..fix(power[h])]) ++ "\n" | h in Hour] ++
  ["turns: \(inflexion(fix(power))), waste (+): \(waste)\n"];
