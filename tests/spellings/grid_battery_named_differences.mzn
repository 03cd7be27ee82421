% A megawatt-hour battery is counted in watt hours, and a named array of differences is bought and sold at two prices.
% expect objective: 31887557
include "catalog.mzn";
int: n = 48;
array[1..n] of int: buy = [70 + 3 * abs((t + 5) mod 24 - 12) + (t * t * 7) mod 13 | t in 1..n];
array[1..n] of int: sell = [buy[t] - 6 - t mod 3 | t in 1..n];
array[0..n] of var 50001..1000000: soc;
array[1..n] of var int: delta = [soc[t] - soc[t - 1] | t in 1..n];
constraint soc[0] = 333333 /\ soc[n] >= 333333;
constraint forall(t in 1..n)(delta[t] in -124999..110503);
constraint peak(soc) <= 2;
solve maximize sum(t in 1..n)(sell[t] * max(-delta[t], 0) - buy[t] * max(delta[t], 0));
