% Items may be Booleans.
% expect solutions: 11
include "catalog.mzn";
array[1..4] of var bool: x;
constraint global_contiguity(x);
solve satisfy;
