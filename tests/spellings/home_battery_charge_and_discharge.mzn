% A home battery has variables for charging and for discharging, and only the spread of prices keeps them apart.
% expect objective: -315592
include "catalog.mzn";
int: n = 96;
array[1..n] of int: import_price = [22 + abs(t mod 32 - 16) + (t * t * 3) mod 7 | t in 1..n];
array[1..n] of int: export_price = [import_price[t] - 4 | t in 1..n];
array[0..n] of var 675..13500: stored;
array[1..n] of var 0..1250: charge;
array[1..n] of var 0..1437: discharge;
constraint stored[0] = 6000 /\ stored[n] = 6000;
constraint forall(t in 1..n)(stored[t] = stored[t - 1] + charge[t] - discharge[t]);
constraint inflexion(stored) <= 6;
solve minimize sum(t in 1..n)(import_price[t] * charge[t]) - sum(t in 1..n)(export_price[t] * discharge[t]);
