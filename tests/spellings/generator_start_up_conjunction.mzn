% A generator pays for each start, written as a conjunction of comparisons on neighbours.
% expect objective: 1902700
include "catalog.mzn";
int: n = 168;
array[1..n] of int: margin = [9 - 2 * abs(t mod 24 - 14) + (t * t * 7) mod 9 | t in 1..n];
array[1..n] of var {0} union 1200..5000: kw;
constraint kw[1] = 0;
constraint max_increasing_slope(kw) <= 1500 /\ max_decreasing_slope(kw) <= 2100 /\ peak(kw) <= 6;
var int: starts = sum(t in 2..n)(kw[t - 1] = 0 /\ kw[t] > 0);
solve maximize sum(t in 1..n)(margin[t] * kw[t]) - 45000 * starts;
