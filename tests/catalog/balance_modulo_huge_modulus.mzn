% Neither the values nor the classes are listed.
% expect objective: 2
include "catalog.mzn";
array[1..4] of var 0..3000000: x;
constraint x[1] = 5 /\ x[2] = 1000005 /\ x[3] = 2000005;
solve maximize balance_modulo(x, 1000000);
