% A warehouse pays for each order and for holding stock, and its stock may peak only nine times.
% expect objective: 431840
include "catalog.mzn";
int: n = 60;
array[1..n] of int: demand = [180 + (t * t * 29 + 7 * t) mod 260 | t in 1..n];
array[1..n] of int: unit_price = [20 + (t * 7) mod 5 | t in 1..n];
array[0..n] of var 0..5000: stock;
array[1..n] of var 0..3000: order;
constraint stock[0] = 400;
constraint forall(t in 1..n)(stock[t] = stock[t - 1] + order[t] - demand[t]);
constraint peak(stock) <= 9;
solve minimize sum(t in 1..n)(2500 * (order[t] > 0) + unit_price[t] * order[t] + stock[t]);
