% Items need no bounds.
% expect solutions: 1
include "catalog.mzn";
array[1..4] of var int: x;
constraint highest_peak(7, x) /\ max_increasing_slope(3, x) /\ min_decreasing_slope(2, x) /\ all_equal_peak(x);
constraint longest_decreasing_sequence(2, x) /\ x[1] = 4 /\ x[2] = 7 /\ x[3] = 5 /\ x[4] = x[3];
solve satisfy;
