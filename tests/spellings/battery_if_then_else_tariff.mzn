% The bill of a house with a battery is an if-then-else on whether the meter runs forwards or backwards.
% expect objective: 488704
include "catalog.mzn";
int: n = 96;
array[1..n] of int: load = [300 + (t * t * 37) mod 500 - 45 * max(0, 24 - abs(t - 52)) | t in 1..n];
array[1..n] of int: tariff = [if t in 68..84 then 41 elseif t <= 24 then 17 else 29 endif | t in 1..n];
array[0..n] of var 500..10000: level;
constraint level[0] = 2000;
constraint max_increasing_slope(level) <= 800 /\ max_decreasing_slope(level) <= 900 /\ peak(level) <= 2;
solve minimize sum(t in 1..n)(
  let { var int: meter = load[t] + level[t] - level[t - 1] } in
  if meter > 0 then tariff[t] * meter else 8 * meter endif);
