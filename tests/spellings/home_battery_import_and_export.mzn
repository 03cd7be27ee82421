% A home buys and sells what its battery does not cover, and the battery's own flows have no price.
% expect objective: 6793438
include "catalog.mzn";
int: n = 96;
array[1..n] of int: price = [40 + 3 * abs(t mod 24 - 12) + (t * t * 37) mod 29 | t in 1..n];
array[1..n] of int: use = [300 * abs(t mod 24 - 12) + (t * t * 149) mod 1300 - 1500 | t in 1..n];
array[1..n] of var 0..10000: stored;
array[2..n] of var 0..9000: buy;
array[2..n] of var 0..3000: sell;
array[2..n] of var 0..700: charge;
array[2..n] of var 0..900: discharge;
constraint stored[1] = 0 /\ inflexion(stored) <= 6;
constraint forall(t in 2..n)(stored[t] = stored[t - 1] + charge[t] - discharge[t]);
constraint forall(t in 2..n)(buy[t] - sell[t] = use[t] + charge[t] - discharge[t]);
solve minimize sum(t in 2..n)(price[t] * buy[t] - 20 * sell[t]);
