% A pumped store lifts three units of water for each block of pumping, and lets four fall for each block of generation.
% expect objective: 33281
include "catalog.mzn";
int: n = 48;
array[1..n] of int: price = [30 + 5 * abs(t mod 24 - 12) + (t * t) mod 9 | t in 1..n];
array[0..n] of var 100..2400: water;
array[1..n] of var 0..90: pump;
array[1..n] of var 0..110: generate;
constraint water[0] = 1000 /\ water[n] >= 1000;
constraint forall(t in 1..n)(water[t] = water[t - 1] + 3 * pump[t] - 4 * generate[t]);
constraint inflexion(water) <= 4;
solve maximize sum(t in 1..n)(price[t] * (generate[t] - pump[t]));
