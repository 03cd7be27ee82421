% Meter readings are cut into at most six level segments by weighted least squares, written as a product.
% expect objective: 360837
include "catalog.mzn";
int: n = 80;
array[1..n] of int: reading = [400 + 310 * ((i div 13) * (i div 13) mod 5) + (i * i * 53) mod 171 | i in 1..n];
array[1..n] of int: weight = [1 + i mod 3 | i in 1..n];
array[1..n] of var 0..2000: level;
constraint change(level, "!=") <= 5;
solve minimize sum(i in 1..n)(weight[i] * (level[i] - reading[i]) * (level[i] - reading[i]));
