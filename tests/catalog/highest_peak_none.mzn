% With no peak the height is the catalog's -1000000.
% expect solutions: 46
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint highest_peak(-1000000, x);
solve satisfy;
