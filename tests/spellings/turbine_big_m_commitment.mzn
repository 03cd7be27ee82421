% A turbine is committed as in integer programming, with an on variable, big-M rows and a start variable.
% expect objective: 21081000
include "catalog.mzn";
int: n = 96;
array[1..n] of int: margin = [14 - abs(t mod 32 - 18) * 2 + (t * t * 5) mod 13 | t in 1..n];
array[1..n] of var 0..42000: output_kw;
array[1..n] of var 0..1: on;
array[2..n] of var 0..1: start;
constraint forall(t in 1..n)(16500 * on[t] <= output_kw[t] /\ output_kw[t] <= 42000 * on[t]);
constraint forall(t in 2..n)(start[t] >= on[t] - on[t - 1]);
constraint forall(t in 2..n)(output_kw[t] - output_kw[t - 1] <= 17000);
constraint inflexion(output_kw) <= 7;
solve maximize sum(t in 1..n)(margin[t] * output_kw[t] - 60000 * on[t]) - 250000 * sum(start);
