% An empty array, in a function.
% expect error: max_increasing_slope: VARIABLES must have at least 1 item, but has 0
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint max_increasing_slope([x[i] | i in 1..0]) = 0;
solve satisfy;
