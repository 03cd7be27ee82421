% A valve may reverse twice in each of the overlapping windows that start every eight steps.
% expect objective: 16294
include "catalog.mzn";
int: n = 96;
array[1..n] of int: ideal = [2000 + 520 * abs(t mod 14 - 7) + (t * t * 211) mod 2500 | t in 1..n];
array[1..n] of var 0..10000: opening;
constraint forall(k in 0..(n - 16) div 8)(inflexion([opening[8 * k + i] | i in 1..16]) <= 2);
solve minimize sum(t in 1..n)(max(opening[t] - ideal[t], 2 * (ideal[t] - opening[t])));
