% A kiln heats once and cools once within a ramp limit, and error variables bound its distance from a recipe.
% expect objective: 1233407
include "catalog.mzn";
int: n = 48;
array[1..n] of int: recipe = [1500000 - 47000 * abs(t - 27) + (t * t * 7919) mod 160001 | t in 1..n];
array[1..n] of var 293150..1700000: millikelvin;
array[1..n] of var 0..1700000: error;
constraint forall(t in 1..n)(error[t] >= millikelvin[t] - recipe[t] /\ error[t] >= recipe[t] - millikelvin[t]);
constraint forall(t in 2..n)(abs(millikelvin[t] - millikelvin[t - 1]) <= 61237);
constraint no_valley(millikelvin);
solve minimize sum(error);
