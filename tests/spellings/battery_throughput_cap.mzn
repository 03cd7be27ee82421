% A warranty caps both the peaks of a battery's charge and the energy that it takes in.
% expect objective: -837600
include "catalog.mzn";
int: n = 48;
array[1..n] of int: price = [30 + 3 * abs(t mod 16 - 8) + (t * t * 5) mod 12 | t in 1..n];
array[0..n] of var 0..20000: soc;
array[1..n] of var -4300..3700: flow;
constraint soc[0] = 5000 /\ soc[n] = 5000;
constraint forall(t in 1..n)(flow[t] = soc[t] - soc[t - 1]);
constraint peak(soc) <= 3;
constraint sum(f in flow)(max(f, 0)) <= 41000;
solve minimize sum(t in 1..n)(price[t] * flow[t]);
