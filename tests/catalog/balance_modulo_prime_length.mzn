% Seven items in two to five classes cannot be even.
% expect objective: 1
include "catalog.mzn";
array[1..7] of var 0..9: x;
constraint x[1] = 0 /\ x[2] = 1;
solve minimize balance_modulo(x, 5);
