% A position outside the array makes it false.
% expect unsatisfiable
include "catalog.mzn";
array[1..3] of var 0..2: x;
var 3..5: i;
constraint equilibrium(x, i, i + 1, 1, 1, 1, 9, "peak");
solve satisfy;
