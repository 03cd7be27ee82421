% A water tower ends its day at whatever level it began.
% expect objective: 186254
include "catalog.mzn";
int: n = 48;
array[1..n] of int: draw = [310 - 9 * abs(t - 28) + (t * t * 17) mod 80 | t in 1..n];
array[1..n] of int: price = [11 + abs((t + 9) mod 24 - 12) + (t * t) mod 5 | t in 1..n];
array[0..n] of var 400..3000: level;
array[1..n] of var 0..520: pumped;
constraint forall(t in 1..n)(level[t] = level[t - 1] + pumped[t] - draw[t]);
constraint level[n] = level[0];
constraint inflexion(level) <= 4;
solve minimize sum(t in 1..n)(price[t] * pumped[t]);
