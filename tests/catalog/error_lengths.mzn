% Two arrays of different lengths.
% expect error: same: both arrays must have the same length, but have 4 and 2 items
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint same(x, [1, 2]);
solve satisfy;
