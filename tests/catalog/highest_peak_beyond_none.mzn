% A real peak keeps its height, even below the value for none.
% expect objective: -2000001
include "catalog.mzn";
array[1..3] of var -2000002..-2000000: x;
solve minimize highest_peak(x);
