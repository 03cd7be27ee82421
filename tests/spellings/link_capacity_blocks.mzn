% A network link is rented in blocks, whose fee is looked up by a quotient, and traffic that it cannot carry is fined.
% expect objective: 3653124
include "catalog.mzn";
int: n = 72;
array[0..8] of int: fee = array1d(0..8, [9000, 21000, 30000, 37000, 52000, 58000, 63000, 81000, 86000]);
array[1..n] of int: traffic = [36000 - 2300 * abs(t mod 24 - 13) + (t * t * 613) mod 4001 | t in 1..n];
array[1..n] of var 0..40000: mbit;
constraint smooth(1000, mbit) <= 9;
solve minimize sum(t in 1..n)(fee[mbit[t] div 5000] + 4 * max(traffic[t] - mbit[t], 0));
