% A mine must meet a quota exactly and stay under a cap on emissions, with gentle changes and few reversals.
% expect objective: 13189675
include "catalog.mzn";
int: n = 52;
array[1..n] of int: cost = [40 + 2 * abs(w mod 26 - 13) + (w * w * 3) mod 10 | w in 1..n];
array[1..n] of int: emission = [3 + (w div 7) mod 4 | w in 1..n];
array[1..n] of var 1000..9000: tonnes;
constraint max_increasing_slope(tonnes) <= 1200 /\ max_decreasing_slope(tonnes) <= 2000 /\ inflexion(tonnes) <= 4;
constraint sum(tonnes) = 250000;
constraint sum(w in 1..n)(emission[w] * tonnes[w]) <= 1030000;
solve minimize sum(w in 1..n)(cost[w] * tonnes[w]);
