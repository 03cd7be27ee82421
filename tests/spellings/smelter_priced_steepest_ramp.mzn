% A smelter buys the right to its steepest ramp, one variable that bounds every step.
% expect objective: 84784
include "catalog.mzn";
int: n = 48;
array[1..n] of int: margin = [13 - 2 * abs(t mod 24 - 12) + (t * t * 7) mod 9 - 4 | t in 1..n];
array[1..n] of var 150..900: mw;
var 0..750: ramp;
constraint forall(t in 2..n)(mw[t] - mw[t - 1] <= ramp /\ mw[t - 1] - mw[t] <= ramp);
constraint peak(mw) <= 2;
solve maximize sum(t in 1..n)(margin[t] * mw[t]) - 60 * ramp;
