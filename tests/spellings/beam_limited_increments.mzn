% A radiation beam's profile is close to a prescription, with few peaks and a limit on its sum of increments.
% expect objective: 5105
include "catalog.mzn";
int: n = 50;
array[1..n] of int: prescribed = [max(0, 1900 - 210 * abs(i mod 17 - 8)) + (i * i * 43) mod 400 | i in 1..n];
array[1..n] of var 0..2500: dose;
constraint sum_of_increments(dose, 3700);
constraint peak(dose) <= 3;
solve minimize sum(i in 1..n)(abs(dose[i] - prescribed[i]));
