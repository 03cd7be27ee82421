% Four slope limits on one sequence.
% expect solutions: 60
include "catalog.mzn";
array[1..4] of var {-2, 0, 1, 4}: x;
constraint max_increasing_slope(x) <= 3 /\ min_increasing_slope(x) >= 2;
constraint max_decreasing_slope(x) <= 4 /\ min_decreasing_slope(x) != 1;
solve satisfy;
