% Costs of both signs, and a total with holes.
% expect solutions: 62
include "globals.mzn";
array[0..5] of var 0..3: x;
var {-3, 0, 4, 9}: total;
constraint cost_regular(x, 2, 3, [| 1, 2, 1 | 0, 1, 2 |], 1, {1}, [| -1, 2, 0 | 7, -2, 3 |], total);
solve satisfy;
