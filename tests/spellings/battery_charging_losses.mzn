% A battery keeps nine tenths of what it draws, rounded down, and a disjunction keeps drawing and feeding apart.
% expect objective: 30222
include "catalog.mzn";
int: n = 48;
array[1..n] of int: price = [40 + 4 * abs(t mod 16 - 8) + (t * t * 3) mod 11 | t in 1..n];
array[0..n] of var 0..800: soc;
array[1..n] of var 0..150: drawn;
array[1..n] of var 0..150: fed;
constraint soc[0] = 200 /\ soc[n] >= 200;
constraint forall(t in 1..n)(soc[t] = soc[t - 1] + (9 * drawn[t]) div 10 - fed[t]);
constraint forall(t in 1..n)(drawn[t] = 0 \/ fed[t] = 0);
constraint peak(soc) <= 2;
solve maximize sum(t in 1..n)(price[t] * (fed[t] - drawn[t]));
