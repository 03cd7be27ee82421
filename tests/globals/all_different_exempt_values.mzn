% Exempt values may repeat, even in a variable that occurs twice.
% expect solutions: 114
include "globals.mzn";
array[0..4] of var -1..2: x;
constraint all_different_except_0([x[0], x[1], x[2], x[0]]);
constraint all_different_except(x, {0, 2});
solve satisfy;
