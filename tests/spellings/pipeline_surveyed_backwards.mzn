% A pipeline's levels in millimetres are limited by rules of which some are stated from the far end.
% expect objective: 267387
include "catalog.mzn";
int: n = 150;
array[1..n] of int: ground = [21000 + 230 * abs(s mod 50 - 25) - 40 * s + (s * s * 61) mod 900 | s in 1..n];
array[1..n] of var 10000..30000: depth;
constraint forall(s in 1..n)(depth[s] <= ground[s] - 800);
constraint max_increasing_slope(depth) <= 120 /\ max_increasing_slope(reverse(depth)) <= 310;
constraint valley([depth[n + 1 - s] | s in 1..n]) <= 2;
solve minimize sum(s in 1..n)(ground[s] - depth[s]);
