% The gap between the parts is at most 2.
% expect error: equilibrium: EPSILON must be between 0 and 2, but is 3
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint equilibrium(x, 1, 4, 3, 1, 1, 0, "peak");
solve satisfy;
