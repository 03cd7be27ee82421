% A batch of sourdough at most doubles from one shift to the next, and two shifts in a row share one oven.
% expect objective: 73166
include "catalog.mzn";
int: n = 63;
array[1..n] of int: profit = [(t * t * 13 + 2 * t) mod 23 - 3 - abs(t mod 21 - 10) | t in 1..n];
array[1..n] of var 10..400: batch;
constraint batch[1] = 25;
constraint forall(t in 2..n)(batch[t] <= 2 * batch[t - 1] /\ batch[t] + batch[t - 1] <= 610);
constraint peak(batch) <= 5;
solve maximize sum(t in 1..n)(profit[t] * batch[t]);
