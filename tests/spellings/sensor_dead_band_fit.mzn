% A signed 16-bit signal is fitted with few turns, and errors within a dead band are free while large ones are capped.
% expect objective: 160986
include "catalog.mzn";
int: n = 300;
array[1..n] of int: sample =
  [520 * abs(i mod 150 - 75) - 22000 + (i * i * 389) mod 5003 + 9000 * (i mod 41 = 0) | i in 1..n];
array[1..n] of var -32768..32767: curve;
constraint inflexion(curve) <= 3;
solve minimize sum(i in 1..n)(min(4000, max([curve[i] - sample[i] - 250, sample[i] - curve[i] - 250, 0])));
