% The function is undefined on a sequence that falls, which makes its comparison false.
% expect solutions: 17
include "catalog.mzn";
array[1..3] of var 0..2: x;
constraint not (increasing_nvalue(x) >= 1);
solve satisfy;
