% A heater follows a wish with at most two peaks, within a budget of energy for the whole day.
% expect objective: 69950
include "catalog.mzn";
int: n = 48;
array[1..n] of int: wish = [900 + 160 * abs(t mod 24 - 12) + (t * t * 67) mod 700 | t in 1..n];
array[1..n] of int: weight = [2 + (t * 3) mod 5 | t in 1..n];
array[1..n] of var 0..3600: watts;
constraint peak(watts) <= 2;
constraint sum(watts) <= 83000;
solve minimize sum(t in 1..n)(weight[t] * max(0, wish[t] - watts[t]));
