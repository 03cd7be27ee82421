% A feed-in premium would pay for charging and discharging at once, so a mode with big-M rows forbids that.
% expect objective: 821800
include "catalog.mzn";
int: n = 72;
int: power = 2300;
array[1..n] of int: spot = [2 * abs(t mod 24 - 13) + (t * t * 5) mod 11 - 9 | t in 1..n];
array[0..n] of var 0..9800: energy;
array[1..n] of var 0..power: p_in;
array[1..n] of var 0..power: p_out;
array[1..n] of var bool: charging;
constraint energy[0] = 4000;
constraint forall(t in 1..n)(
  energy[t] - energy[t - 1] = p_in[t] - p_out[t] /\
  p_in[t] <= power * charging[t] /\ p_out[t] <= power * (1 - charging[t]));
constraint valley(energy) <= 4;
solve maximize sum(t in 1..n)((spot[t] + 3) * p_out[t] - spot[t] * p_in[t]);
