% A domain with a hole says that every peak is wide.
% expect solutions: 623
include "catalog.mzn";
array[1..7] of var 0..2: x;
var {0} union 3..7: width;
constraint min_width_peak(width, x);
solve satisfy;
