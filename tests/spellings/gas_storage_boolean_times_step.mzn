% A gas cavern pays an injection fee, written as a comparison times the step.
% expect objective: 3064300
include "catalog.mzn";
int: days = 120;
array[1..days] of int: price = [250 + 2 * abs(d mod 60 - 30) + (d * d * 11) mod 23 | d in 1..days];
array[0..days] of var 0..60000: stock;
constraint stock[0] = 15000 /\ stock[days] = 15000;
constraint forall(d in 1..days)(stock[d] <= stock[d - 1] + 1700 /\ stock[d] >= stock[d - 1] - 2900);
constraint inflexion(stock) <= 5;
solve maximize sum(d in 1..days)(
  price[d] * (stock[d - 1] - stock[d]) - 7 * bool2int(stock[d] > stock[d - 1]) * (stock[d] - stock[d - 1]));
