% An engine's fuel comes from a measured curve that is not convex, and a grid supplies what it leaves.
% expect objective: 946028
include "catalog.mzn";
int: n = 96;
array[0..500] of int: fuel =
  array1d(0..500, [if p = 0 then 0 else 900 + 19 * p + p * p div 70 + 40 * (p div 125) endif | p in 0..500]);
array[1..n] of int: demand = [480 - 11 * abs(t mod 48 - 30) + (t * t * 7) mod 60 | t in 1..n];
array[1..n] of int: grid_price = [22 + (t * t * 3 + t) mod 19 | t in 1..n];
array[1..n] of var 0..500: load;
constraint max_increasing_slope(load) <= 90 /\ inflexion(load) <= 6;
solve minimize sum(t in 1..n)(fuel[load[t]] + grid_price[t] * max(0, demand[t] - load[t]));
