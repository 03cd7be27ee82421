% A chiller's week is a matrix of days and hours, each day may hold one peak, and moves cost across midnight too.
% expect objective: 4130790
include "catalog.mzn";
int: days = 7;
int: n = 24 * days;
array[1..n] of int: heat = [2600 - 170 * abs((t - 1) mod 24 - 14) + (t * t * 83) mod 700 | t in 1..n];
array[1..n] of int: price = [9 + (t * 5) mod 7 | t in 1..n];
array[1..days, 1..24] of var 0..3500: kw;
array[1..n] of var int: hourly = array1d(kw);
constraint forall(t in 1..n)(hourly[t] >= heat[t]);
constraint forall(d in 1..days)(peak(row(kw, d)) <= 1);
solve minimize sum(t in 1..n)(price[t] * hourly[t]) + 6 * sum(t in 1..n - 1)(abs(hourly[t] - hourly[t + 1]));
