% A pump fills a water tower. Choose its speed for each hour so that it delivers the day's volume at least cost,
% while it turns seldom and never speeds up or slows down sharply.
% expect (price = [1, 9, 1]; least = [0, 0, 0]; volume = 4; turns = 1) objective: 4
% expect (price = [1, 9, 1]; least = [0, 0, 0]; volume = 4; turns = 0) objective: 12
% expect (price = [1, 1, 1]; least = [0, 0, 0]; volume = 25; turns = 1) unsatisfiable
include "catalog.mzn";

array[int] of int: price; % of running one step faster, by hour
array[int] of int: least; % speed that keeps up the pressure
int: volume;
int: turns;

set of int: Hour = index_set(price);
array[Hour] of var 0..8: speed;

constraint forall(h in Hour)(speed[h] >= least[h]);
constraint sum(speed) >= volume;
constraint inflexion(speed) <= turns;
constraint max_increasing_slope(speed) <= 2 /\ max_decreasing_slope(speed) <= 2;

var int: cost = sum(h in Hour)(price[h] * speed[h]);
solve minimize cost;

output ["speed = \(speed)\ncost = \(cost)\n"];
