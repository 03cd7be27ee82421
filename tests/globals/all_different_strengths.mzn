% Value, bounds and domain propagation on overlapping variables with holes.
% expect solutions: 492
include "globals.mzn";
array[-1..3] of var {-2, 0, 1, 3, 4}: x;
constraint all_different([x[-1], x[0], x[1]]) :: domain;
constraint all_different([x[1], x[2] + 1, x[3], x[0]]) :: bounds;
constraint all_different([x[-1], -x[3], 1]);
solve satisfy;
