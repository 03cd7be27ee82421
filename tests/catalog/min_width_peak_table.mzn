% The catalog's count for length 5 and width 3.
% expect solutions: 679
include "catalog.mzn";
array[1..5] of var 0..5: x;
constraint min_width_peak(3, x);
solve satisfy;
