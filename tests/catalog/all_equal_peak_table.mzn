% The catalog's count for length 5.
% expect solutions: 7330
include "catalog.mzn";
array[1..5] of var 0..5: x;
constraint all_equal_peak(x);
solve satisfy;
