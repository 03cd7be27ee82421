% A warehouse hires temporary staff week by week. A hiring wave, from the first hire to the last
% lay-off, must span at least five weeks to be worth the training. Cover the need at least cost.
% expect objective: 57
include "catalog.mzn";

array[int] of int: need = [2, 2, 6, 3, 2, 2, 3, 7, 4, 2, 2, 5, 2, 2];
set of int: Week = index_set(need);
array[Week] of var 0..8: staff;

constraint forall(w in Week)(staff[w] >= need[w]);

% The width is 0 when there is no wave at all.
var {0} union 5..card(Week): shortest_wave;
constraint min_width_peak(shortest_wave, staff);

solve minimize sum(staff);

output ["week need staff\n"] ++
  [show_int(4, w) ++ show_int(5, need[w]) ++ show_int(6, staff[w]) ++ "  " ++
   concat([if k <= need[w] then "#" else "+" endif | k in 1..fix(staff[w])]) ++ "\n" | w in Week] ++
  ["shortest wave: \(shortest_wave) weeks, paid weeks: \(sum(staff))\n"];
