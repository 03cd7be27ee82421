% Negation needs two peaks of different heights.
% expect solutions: 40
include "catalog.mzn";
array[1..6] of var 0..2: x;
constraint not all_equal_peak(x);
solve satisfy;
