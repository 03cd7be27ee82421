% -1 and 2 are in one class modulo 3.
% expect solutions: 41
include "catalog.mzn";
array[1..4] of var {-1, 0, 2}: x;
constraint balance_modulo(0, x, 3);
solve satisfy;
