% Cores are rented to cover a load, and the limit on the sum of increments is what provisioning costs.
% expect objective: 1551451
include "catalog.mzn";
int: n = 168;
array[1..n] of int: load = [5200 - 310 * abs(t mod 24 - 15) + (t * t * 149) mod 1300 | t in 1..n];
array[1..n] of var 0..8000: cores;
var 0..200000: provisioned;
constraint forall(t in 1..n)(cores[t] >= load[t]);
constraint sum_of_increments(cores, provisioned);
constraint peak(cores) <= 8;
solve minimize 2 * sum(cores) + 7 * provisioned;
